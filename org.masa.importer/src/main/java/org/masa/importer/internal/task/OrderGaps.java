package org.masa.importer.internal.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Meaning;
import org.masa.importer.internal.word.Vocabulary;

/** Says what a sheet of orders holds beyond those that are read from it, so that none is lost in silence. */
final class OrderGaps {
    private final Predicate<Cell> isTask;

    OrderGaps(Predicate<Cell> isTask) {
        this.isTask = isTask;
    }

    /** @param owner the column that every row with an order fills */
    List<String> ofPairs(List<Heading> headings, List<Heading> read, Heading owner, List<Row> rows) {
        List<String> gaps = new ArrayList<>();
        List<String> unread = headings.stream()
                .filter(heading -> !read.contains(heading) && !heading.meaning().isLabel())
                .filter(heading ->
                        rows.stream().anyMatch(row -> !row.cell(heading).saysNothing()))
                .map(heading -> heading.cell().text())
                .toList();
        if (!unread.isEmpty()) {
            gaps.add("these columns are not read, and every pair is a plain order: " + CellText.list(unread) + ".");
        }
        rows.stream()
                .filter(row -> row.cell(owner).isEmpty()
                        && read.stream().anyMatch(heading -> !row.cell(heading).saysNothing()))
                .findFirst()
                .ifPresent(row -> gaps.add("rows without a task under " + owner.label() + ", such as row "
                        + row.number() + ", give no order. Name the task in each row."));
        return gaps;
    }

    /** The rows above the first pair are taken for titles, but one may be a pair with a misspelt name. */
    List<String> aboveBarePairs(List<List<Cell>> rows) {
        return unknown(rows.stream()
                .filter(cells -> cells.size() == 2 && cells.stream().anyMatch(isTask))
                .flatMap(List::stream)
                .filter(isTask.negate()));
    }

    List<String> ofMatrix(Row header, List<Cell> heads, List<Row> rows) {
        int firstColumn = heads.get(0).column();
        Stream<Cell> columns = header.filled().stream()
                .filter(head -> !isTask.test(head) && Heading.of(head).meaning() == Meaning.OTHER)
                .filter(head -> rows.stream()
                        .anyMatch(row -> isMark(row.cell(head.column()))
                                && labels(row, head.column()).anyMatch(isTask)));
        Stream<Cell> labels = rows.stream()
                .filter(row -> labels(row, firstColumn).noneMatch(isTask)
                        && heads.stream().anyMatch(head -> isMark(row.cell(head.column()))))
                .flatMap(row -> labels(row, firstColumn).limit(1));
        return unknown(Stream.concat(columns, labels));
    }

    private static Stream<Cell> labels(Row row, int beforeColumn) {
        return row.cells().headMap(beforeColumn).values().stream().filter(cell -> !cell.isEmpty());
    }

    private static boolean isMark(Cell cell) {
        return Vocabulary.MARK.spells(cell.text());
    }

    private static List<String> unknown(Stream<Cell> cells) {
        List<String> names = cells.map(Cell::text).distinct().toList();
        return names.isEmpty()
                ? List.of()
                : List.of("no order is read for what is no task of the table: " + CellText.list(names)
                        + ". Check the spelling.");
    }
}
