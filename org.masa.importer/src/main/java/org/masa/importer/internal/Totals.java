package org.masa.importer.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Finds the rows that hold totals or figures of the whole line, wherever they stand. */
final class Totals {
    /** A sheet may show rounded times above their exact sum. */
    private static final double TOLERANCE = 0.005;

    private final List<Row> rows;
    private final Columns columns;
    private final List<Heading> amounts;
    private final List<Heading> ids;
    private final Notes notes;
    private final List<Row> kept = new ArrayList<>();

    private Totals(Table table, Columns columns, Notes notes) {
        rows = table.body();
        this.columns = columns;
        this.notes = notes;
        amounts = table.headings().stream()
                .filter(heading -> columns.roleOf(heading)
                        .map(Role.TIME::equals)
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
        return table.withBody(totals.kept);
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
        Optional<Cell> mention = labels.stream().filter(Totals::mentionsTotal).findFirst();
        if (mention.isPresent() && !hasId(row) && isSum(index)) {
            return leaveOut(mention.get());
        }
        if (name.isEmpty() && columns.find(Role.TASK).isPresent() && !hasId(row) && kept.size() > 1 && isSum(index)) {
            return leaveOut(row.filled().get(0));
        }
        if (columns.find(Role.TASK).isEmpty() && index == rows.size() - 1 && kept.size() > 2 && isSum(index)) {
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

    private boolean leaveOut(Cell label) {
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
