package org.masa.importer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.masa.importer.internal.Imports.assertRefused;
import static org.masa.importer.internal.Imports.statements;
import static org.masa.importer.internal.Xlsx.row;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.importer.internal.Xlsx.Formatted;
import org.masa.importer.internal.Xlsx.Raw;

class WorkbookImportTest {
    private static final double SECOND = 1.0 / 86_400;
    private static final List<Object> HEADER = row("Station", "Task", "R (s)");

    private static Attempt run(Xlsx workbook, String... flags) {
        return Imports.run("tasks.xlsx", workbook.bytes(), flags);
    }

    private static Attempt withTime(Object cell) {
        return run(new Xlsx().sheet("Tasks", List.of(HEADER, row("W", "a", cell))));
    }

    @Test
    void readsStoredValuesByTheirFormat() {
        Map<Object, String> seconds = Map.of(
                new Formatted(90 * SECOND, "mm:ss"), "90",
                new Formatted(90_000 * SECOND, "[h]:mm:ss;@"), "90000",
                new Formatted(2.5, "0.0 \"min\""), "150",
                new Formatted(2.5, "[Red]General"), "2.5",
                new Raw("", "<f>0.1*3</f><v>0.30000000000000004</v>"), "0.3",
                new Raw("t='str'", "<f>A9</f><v>1:05</v>"), "65");

        seconds.forEach((cell, time) -> assertThat(statements(withTime(cell))).contains("task a takes R " + time));
    }

    @ParameterizedTest
    @ValueSource(strings = {"h:mm", "mm:ss"})
    void notesHoursThatMayHaveBeenTypedAsMinutes(String format) {
        Attempt attempt = withTime(new Formatted(5400 * SECOND, format));

        assertThat(statements(attempt)).contains("task a takes R 5400");
        assertThat(attempt.messages()).contains("Row 2, column C", "hours and minutes");
    }

    @Test
    void refusesCellsThatHoldNoTime() {
        assertRefused(withTime(new Formatted(45_000, "d-mmm")), "Row 2, column C", "date");
        assertRefused(withTime(new Formatted(0.5, "0%")), "Row 2, column C", "'50%' is not a time");
        assertRefused(withTime(new Raw("t='e'", "<f>1/0</f><v>#DIV/0!</v>")), "Row 2, column C", "#DIV/0!");
        assertRefused(withTime(new Raw("", "<f>1+1</f>")), "Row 2, column C", "no stored value");
        assertRefused(withTime(new Raw("", "<f>1+1</f><v/>")), "Row 2, column C", "no stored value");
        assertRefused(withTime(new Raw("t='str'", "<f>A9</f><v/>")), "Row 2, column C", "has no time");
    }

    @Test
    void aColumnOfFailedFormulasIsNotTakenForNotes() {
        assertRefused(withLastColumn(new Raw("", "<f>1+1</f>")), "Row 2, column D", "no stored value", "--ignore D");
        assertRefused(withLastColumn(new Raw("t='e'", "<f>1/0</f><v>#DIV/0!</v>")), "Row 2, column D", "#DIV/0!");
    }

    @Test
    void aColumnOfDatesIsTakenForNotes() {
        Attempt attempt = withLastColumn(new Formatted(45_000, "d-mmm"));

        assertThat(statements(attempt)).contains("task a takes R 1");
        assertThat(attempt.messages()).contains("Ignored columns: 'F'");
    }

    private static Attempt withLastColumn(Object cell) {
        List<List<Object>> rows = List.of(row("Station", "Task", "R", "F"), row("W", "a", 1, cell));
        return Imports.run("tasks.xlsx", new Xlsx().sheet("Tasks", rows).bytes());
    }

    @Test
    void aMergedCellCountsForAllThatItCovers() {
        List<List<Object>> rows = List.of(
                row("Line 4"),
                row("Station", "Task", "Time (min)", "", "After"),
                row("", "", "R", "F"),
                row("W", 10, 4),
                row("", new Formatted(20, "0000"), 1, 2, 10),
                row("", 30.0, 3),
                row("V"),
                row("", "last", 5));
        Xlsx workbook = new Xlsx()
                .sheet("Tasks", rows, "A1:E1", "A2:A3", "B2:B3", "C2:D2", "E2:E3", "A4:A6", "C4:D4", "D5:D6", "A7:E7");

        assertThat(statements(run(workbook)))
                .containsSubsequence(
                        "unit min",
                        "workplace W {",
                        "task \"10\" takes R 4, F 4",
                        "task \"0020\" takes R 1, F 2",
                        "task \"30\" takes R 3, F 2",
                        "order \"10\" -> \"0020\"",
                        "workplace V {",
                        "task last takes R 5");
    }

    @Test
    void findsTheSheetOrAsksForIt() {
        Xlsx workbook =
                new Xlsx().sheet("Cover", List.of(row("Read me"))).sheet("Today", List.of(HEADER, row("W", "a", 1)));
        assertThat(statements(run(workbook))).contains("task a takes R 1");

        workbook.sheet("Planned", List.of(HEADER, row("W", "a", 2)));
        assertRefused(run(workbook), "'Today', 'Planned'", "--sheet");
        assertThat(statements(run(workbook, "--sheet", "planned"))).contains("task a takes R 2");
        assertRefused(run(workbook, "--sheet", "Old"), "no sheet 'Old'");
    }

    static Stream<List<List<Object>>> sheetsOfOrders() {
        return Stream.of(
                List.of(row("From", "To"), row(1, 3), row(2, 3)),
                List.of(row("Before", "After"), row("a", "c"), row("b", "c")),
                List.of(row("Task", "Predecessors"), row(1, "-"), row(3, "1; 2")),
                List.of(row("Successor", "Predecessor"), row(3, 1), row(3, 2)),
                List.of(row(1, 3), row(2, 3)),
                List.of(row("", 1, 2, 3), row(1, 0, 0, 1), row(2, 0, 0, 1), row(3, 0, 0, 0)),
                List.of(row("Task", "a", "b", "c"), row("a"), row("b"), row("c", "x", "x")));
    }

    @ParameterizedTest
    @MethodSource("sheetsOfOrders")
    void readsOrdersFromAnotherSheet(List<List<Object>> orders) {
        Xlsx workbook = new Xlsx()
                .sheet("Tasks", List.of(row("ID", "Task", "Time"), row(1, "a", 5), row(2, "b", 6), row(3, "c", 7)))
                .sheet("Links", orders);

        Imports.assertOutcome(run(workbook), "order a, b -> c && 2 orders && !warning");
        Imports.assertOutcome(run(workbook, "--ignore", "Links"), "0 orders");
    }

    static Stream<Arguments> sheetsWithGaps() {
        String unknown = "no order is read for what is no task of the table: 'bb'";
        return Stream.of(
                arguments(List.of(row("", "a", "b", "c"), row("a", "", "", "x"), row("bb", "", "", "x")), unknown),
                arguments(List.of(row("", "a", "bb", "c"), row("a", "", "x", "x")), unknown),
                arguments(List.of(row("bb", "c"), row("a", "c")), unknown),
                arguments(
                        List.of(row("Task", "Predecessor"), row("a"), row("c", "a"), row("", "b")),
                        "rows without a task under 'Task', such as row 4, give no order"),
                arguments(
                        List.of(row("No.", "From", "To", "Lag (s)", "Type", "Note"), row(1, "a", "c", 5, "SS")),
                        "these columns are not read, and every pair is a plain order: 'Lag (s)', 'Type'."));
    }

    @ParameterizedTest
    @MethodSource("sheetsWithGaps")
    void warnsOfWhatASheetOfOrdersLoses(List<List<Object>> orders, String gap) {
        Xlsx workbook = new Xlsx()
                .sheet("Tasks", List.of(row("Task", "Time"), row("a", 5), row("b", 6), row("c", 7)))
                .sheet("Precedence", orders);

        Imports.assertOutcome(
                run(workbook, "--sheet", "Tasks"),
                "order a -> c && 1 order && warning: In the sheet 'Precedence', " + gap);
    }

    @Test
    void refusesADamagedWorkbook() {
        byte[] whole = new Xlsx().sheet("Tasks", List.of(HEADER)).bytes();

        assertRefused(Imports.run("tasks.xlsx", Arrays.copyOf(whole, whole.length / 2)), "damaged");
    }
}
