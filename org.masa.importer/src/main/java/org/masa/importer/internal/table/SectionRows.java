package org.masa.importer.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.word.Meaning;
import org.masa.importer.internal.word.Phrase;
import org.masa.importer.internal.word.Vocabulary;

/** Reads the rows that head groups of tasks, such as "Station 2", as one more column. */
final class SectionRows {
    private static final String WORKPLACES = "Station (from the headings)";
    private static final String SECTIONS = "Section (from the headings)";

    private SectionRows() {}

    /** Leaves a table as it is unless it starts with such a row, and has no column of workplaces. */
    static Table asColumn(Table table) {
        if (table.body().isEmpty()
                || table.headings().size() < 2
                || table.headings().stream().anyMatch(heading -> heading.meaning() == Meaning.WORKPLACE)) {
            return table;
        }
        List<Row> rows = new ArrayList<>(table.body());
        // Where each group repeats the header, the first heading stands above it.
        if (!table.title().isEmpty() && !isLone(rows.get(0)) && rows.stream().anyMatch(SectionRows::namesAWorkplace)) {
            rows.add(0, table.title().get(table.title().size() - 1));
            if (!namesAWorkplace(rows.get(0))) {
                return table;
            }
        }
        boolean areWorkplaces = namesAWorkplace(rows.get(0));
        List<Integer> heads = IntStream.range(0, rows.size())
                .filter(index -> areWorkplaces ? namesAWorkplace(rows.get(index)) : headsTasks(rows, index))
                .boxed()
                .toList();
        // One such row alone may be a task whose time was forgotten.
        if (!heads.contains(0) || (!areWorkplaces && heads.size() < 2)) {
            return table;
        }
        int column = table.headings().get(table.headings().size() - 1).column() + 1;
        for (int index : heads) {
            Row row = rows.get(index);
            rows.set(
                    index,
                    new Row(
                            row.number(),
                            new TreeMap<>(Map.of(column, row.filled().get(0)))));
        }
        Cell header = Cell.ofText(table.header().number(), column, areWorkplaces ? WORKPLACES : SECTIONS);
        List<Heading> headings = new ArrayList<>(table.headings());
        headings.add(new Heading(
                header,
                areWorkplaces ? Meaning.WORKPLACE : Meaning.NOTES,
                areWorkplaces ? "Station" : "Section",
                "",
                header.letter() + ":" + header.letter()));
        return new Table(table.sheet(), table.header(), headings, rows, table.title());
    }

    /** Says what became of the rows, and how to choose otherwise. */
    static void explain(Table table, Columns columns, Notes notes) {
        Heading last = table.headings().get(table.headings().size() - 1);
        if (last.cell().text().equals(WORKPLACES) && columns.roleOf(last).isPresent()) {
            notes.add("The rows that head groups of tasks name their workplaces. To free the tasks, pass --movable or "
                    + last.ignoreFlag().text() + ".");
        } else if (last.cell().text().equals(SECTIONS) && columns.isOpen(last)) {
            table.filled(last)
                    .forEach(cell -> notes.warn(
                            cell,
                            "A row with nothing but a name is left out, as a heading. If such rows name workplaces, pass "
                                    + last.flag(Role.WORKPLACE).text() + "."));
        }
    }

    private static boolean isLone(Row row) {
        return row.filled().size() == 1;
    }

    private static boolean headsTasks(List<Row> rows, int index) {
        return isLone(rows.get(index)) && index + 1 < rows.size() && !isLone(rows.get(index + 1));
    }

    /** "Clean station" is a task. */
    private static boolean namesAWorkplace(Row row) {
        if (!isLone(row)) {
            return false;
        }
        String text = row.filled().get(0).text();
        return Phrase.of(text.replaceFirst("(?<=\\d)\\D.*|[:(].*", "")).has(Vocabulary.WORKPLACE)
                || Vocabulary.words(text).stream().limit(1).anyMatch(Vocabulary.WORKPLACE::has);
    }
}
