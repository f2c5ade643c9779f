package org.masa.importer.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Meaning;
import org.masa.importer.internal.word.Phrase;
import org.masa.importer.internal.word.Vocabulary;

/** Finds the rows that hold totals or figures of the whole line, wherever they stand. */
final class Totals {
    /** A sheet may show rounded times above their exact sum. */
    private static final double TOLERANCE = 0.005;

    private static final int LARGEST_GROUP = 100;

    private final List<Row> rows;
    private final Columns columns;
    private final List<Heading> amounts;
    private final List<Heading> ids;
    private final Notes notes;
    private final List<Row> kept = new ArrayList<>();
    private final List<Cell> totalLabels = new ArrayList<>();

    private Totals(Table table, Columns columns, Notes notes) {
        rows = table.body();
        this.columns = columns;
        this.notes = notes;
        amounts = table.headings().stream()
                .filter(heading -> columns.roleOf(heading)
                        .map(role -> role == Role.TIME || role == Role.PRODUCT)
                        .orElse(!heading.meaning().isText()))
                .toList();
        ids = table.headings().stream()
                .filter(heading -> heading.meaning().isOrder()
                        || heading.meaning() == Meaning.TASK_ID
                        || heading.meaning() == Meaning.ROW_ID)
                .toList();
    }

    static Table without(Table table, Columns columns, Notes notes) {
        Totals totals = new Totals(table, columns, notes);
        for (int index = 0; index < table.body().size(); index++) {
            if (!totals.leavesOut(index)) {
                totals.kept.add(table.body().get(index));
            }
        }
        totals.warnOfRowsBelowTheTotal();
        return table.withBody(totals.kept);
    }

    /** Below a table's only total, figures of the whole line are likelier than tasks. */
    private void warnOfRowsBelowTheTotal() {
        if (totalLabels.size() != 1
                || kept.isEmpty()
                || kept.get(0).number() > totalLabels.get(0).row()) {
            return;
        }
        kept.stream()
                .filter(row ->
                        row.number() > totalLabels.get(0).row() && row.filled().size() > 1)
                .filter(row -> !hasId(row) && own(row, Role.WORKPLACE).isEmpty())
                .forEach(row -> notes.warn(
                        row.filled().get(0), "This row is read as a task, though it stands below the total."));
    }

    private boolean leavesOut(int index) {
        Row row = rows.get(index);
        Optional<Cell> name = own(row, Role.TASK);
        Optional<Cell> place = own(row, Role.WORKPLACE);
        List<Cell> labels = name.isEmpty()
                ? row.filled()
                : row.filled().stream()
                        .filter(cell -> cell.column() <= name.get().column() || place.equals(Optional.of(cell)))
                        .toList();
        Optional<Cell> total = labels.stream().filter(Totals::isTotal).findFirst();
        boolean looksLikeATask = name.isPresent()
                && (place.filter(cell -> !isTotal(cell)).isPresent()
                        || hasId(row)
                        || name.filter(Totals::isTotal).isEmpty());
        if (total.isPresent() && (!looksLikeATask || isSum(index))) {
            return leaveOut(total.get());
        }
        if (name.isPresent() && total.equals(name)) {
            notes.warn(
                    name.get(),
                    "This row is read as a task, since it is not the sum of others. Delete it if it holds totals.");
            return false;
        }
        Optional<Cell> mention = labels.stream()
                .filter(cell -> mentionsTotal(cell) || namesATime(cell))
                .findFirst();
        if (mention.isPresent() && !hasId(row) && isSum(index)) {
            return leaveOut(mention.get());
        }
        if (name.isEmpty() && columns.find(Role.TASK).isPresent() && !hasId(row) && kept.size() > 1 && isSum(index)) {
            return leaveOut(row.filled().get(0));
        }
        if (name.filter(Totals::startsWithTotal).isPresent() && !hasId(row)) {
            notes.warn(
                    name.get(),
                    "This row is read as a task, since it is not the sum of others. Delete it if it holds totals.");
        } else if (headsAnOutline(index)) {
            notes.warn(
                    row.filled().get(0),
                    "This row is read as a task, though it seems to sum up the rows below it. Delete it if it does.");
        } else if (isClosingSum(index)) {
            notes.warn(
                    row.filled().get(0),
                    "This row is read as a task, though it is the sum of others. Delete it if it holds totals.");
        }
        Cell first = row.filled().get(0);
        if (isFigure(first) && !hasId(row) && (name.isEmpty() || name.get().equals(first))) {
            notes.warn(
                    first, "The row " + CellText.quote(first.text()) + " is left out, as a figure of the whole line.");
            return true;
        }
        return false;
    }

    private boolean isClosingSum(int index) {
        if (index < rows.size() - 1 || kept.size() <= 2) {
            return false;
        }
        return columns.find(Role.TASK).isEmpty()
                ? isSum(index)
                : !hasId(rows.get(index)) && sums(rows.get(index), kept);
    }

    /** Planning programs put a summary above its tasks. These are numbered 1.1 and 1.2, or only indented. */
    private boolean headsAnOutline(int index) {
        Row row = rows.get(index);
        Cell first = row.filled().get(0);
        List<Row> below = rows.subList(index + 1, rows.size()).stream()
                .takeWhile(next -> next.cell(first.column()).text().startsWith(first.text() + "."))
                .toList();
        return sums(row, below) || (index == 0 && isAllGroups());
    }

    /** Whether the table falls into several groups, each of a sum and its parts. One alone may be chance. */
    private boolean isAllGroups() {
        int groups = 0;
        int head = 0;
        for (int end = 1; end <= rows.size() && end - head <= LARGEST_GROUP; end++) {
            if (end - head > 2 && sums(rows.get(head), rows.subList(head + 1, end))) {
                groups++;
                head = end;
            }
        }
        return groups > 1 && head == rows.size();
    }

    private boolean sums(Row row, List<Row> others) {
        return amounts.stream()
                .filter(column -> column.hasTimeWord() || column.hasTimeUnit())
                .anyMatch(column -> row.cell(column)
                        .roughNumber()
                        .filter(sum -> sum > 0
                                && isClose(
                                        others.stream()
                                                .mapToDouble(other -> other.cell(column)
                                                        .roughNumber()
                                                        .orElse(0.0))
                                                .sum(),
                                        sum))
                        .isPresent());
    }

    static boolean isClose(double sum, double shown) {
        return Math.abs(sum - shown) <= TOLERANCE * shown;
    }

    /** Such as "Work content" or "Station time". A task may well be called "Wait time" or "Timing". */
    private static boolean namesATime(Cell cell) {
        Phrase phrase = Phrase.of(cell.text());
        return phrase.has(Vocabulary.TIME)
                && (phrase.has(Vocabulary.WORKPLACE)
                        || (Meaning.of(cell.text()) == Meaning.TIME
                                && Vocabulary.words(cell.text()).size() > 1));
    }

    private static boolean startsWithTotal(Cell cell) {
        return Vocabulary.words(cell.text()).stream().limit(1).anyMatch(Vocabulary.TOTAL::has);
    }

    private boolean leaveOut(Cell label) {
        totalLabels.add(label);
        notes.add(label, "This row of totals is left out.");
        return true;
    }

    private Optional<Cell> own(Row row, Role role) {
        return columns.find(role).map(row::cell).filter(cell -> !cell.isEmpty() && !cell.spilled());
    }

    private boolean hasId(Row row) {
        return ids.stream()
                .map(row::cell)
                .anyMatch(cell -> !cell.saysNothing() && !cell.spilled() && !mentionsTotal(cell) && !isFigure(cell));
    }

    private static boolean isTotal(Cell cell) {
        return mentionsTotal(cell) && Phrase.of(cell.text()).has(Vocabulary.TOTAL);
    }

    private static boolean mentionsTotal(Cell cell) {
        return cell.kind() == Cell.Kind.TEXT
                && (Phrase.mentions(cell.text(), Vocabulary.TOTAL)
                        || Phrase.of(cell.text()).has(Vocabulary.TOTAL));
    }

    private static boolean isFigure(Cell cell) {
        Phrase phrase = Phrase.of(Heading.of(cell).name());
        return phrase.has(Vocabulary.FIGURE)
                || (phrase.has(Vocabulary.TIME) && phrase.hasAny(Vocabulary.CYCLE, Vocabulary.OTHER_TIME))
                || (phrase.has(Vocabulary.NOTES) && phrase.has(Vocabulary.WORKPLACE))
                || Vocabulary.AVERAGE.has(cell.text());
    }

    /** Whether one of its numbers is the sum of the tasks just above it, or of those just below. */
    private boolean isSum(int index) {
        List<Row> above = new ArrayList<>(kept);
        Collections.reverse(above);
        List<Row> below = rows.subList(index + 1, rows.size());
        return amounts.stream()
                .anyMatch(column -> rows.get(index)
                        .cell(column)
                        .roughNumber()
                        .filter(sum -> sum > 0 && (addsUpTo(above, column, sum) || addsUpTo(below, column, sum)))
                        .isPresent());
    }

    private static boolean addsUpTo(List<Row> run, Heading column, double sum) {
        double rest = sum;
        for (Row row : run) {
            if (row.filled().stream().noneMatch(Totals::isTotal)) {
                rest -= row.cell(column).roughNumber().orElse(0.0);
            }
            if (rest <= TOLERANCE * sum) {
                return rest >= -TOLERANCE * sum;
            }
        }
        return false;
    }
}
