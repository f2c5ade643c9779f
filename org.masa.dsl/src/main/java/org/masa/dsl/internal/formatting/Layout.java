package org.masa.dsl.internal.formatting;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.internal.TextWidth;

/** Prints rows: indents them, lines up neighbours and their comments, and wraps long ones. */
final class Layout {
    private static final String INDENT = "    ";
    private static final int LINE_WIDTH = 120;
    private static final int FIRST_COMMENT_COLUMN = 30;

    /** A wider cell or line sticks out, so that it does not push all its neighbours aside. */
    private static final int WIDEST_CELL = 48;

    private static final int WIDEST_COMMENTED_LINE = 90;

    private record Printed(String code, String comment) {}

    private final StringBuilder out = new StringBuilder();
    private final List<Printed> paragraph = new ArrayList<>();

    private Layout() {}

    static String print(List<Row> rows) {
        Layout layout = new Layout();
        for (int start = 0; start < rows.size(); ) {
            List<Row> neighbours = neighbours(rows, start);
            int[] widths = {cellWidth(neighbours, 0), cellWidth(neighbours, 1)};
            int timesWidth = timesWidth(neighbours);
            neighbours.forEach(row -> layout.add(row, widths, timesWidth));
            start += neighbours.size();
        }
        layout.endParagraph();
        return layout.out.toString();
    }

    /** Returns a run of statements of one kind, with the comments among them. */
    private static List<Row> neighbours(List<Row> rows, int start) {
        String kind = rows.get(start).kind();
        int end = start + 1;
        while (end < rows.size()
                && !rows.get(end).isBlank()
                && (rows.get(end).keyword().isEmpty() || rows.get(end).kind().equals(kind))) {
            end++;
        }
        return rows.subList(start, end);
    }

    private static int cellWidth(List<Row> rows, int column) {
        return rows.stream()
                .filter(row -> column < row.cells().size())
                .mapToInt(row -> TextWidth.of(row.cells().get(column)))
                .filter(width -> width <= WIDEST_CELL)
                .max()
                .orElse(0);
    }

    /** Returns the width after which the tasks' {@code on} and {@code now} line up. */
    private static int timesWidth(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.firstPlace() > 0)
                .mapToInt(row -> TextWidth.of(times(row)))
                .filter(width -> width <= WIDEST_CELL)
                .max()
                .orElse(0);
    }

    private static String times(Row row) {
        return String.join(" ", row.phrases().subList(0, row.firstPlace()));
    }

    private void add(Row row, int[] widths, int timesWidth) {
        String indent = INDENT.repeat(row.depth());
        if (row.isBlank()) {
            endParagraph();
            out.append('\n');
        } else if (!row.hasCode()) {
            paragraph.add(new Printed(indent + row.comment(), ""));
        } else {
            int padding = row.firstPlace() > 0 ? Math.max(0, timesWidth - TextWidth.of(times(row))) : 0;
            addCode(row, indent, cells(row, widths), padding);
        }
    }

    private static String cells(Row row, int[] widths) {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < widths.length && !row.cells().isEmpty(); column++) {
            CharSequence cell = column < row.cells().size() ? row.cells().get(column) : "";
            if (!cell.isEmpty() || widths[column] > 0) {
                text.append(padded(cell, widths[column] + 1));
            }
        }
        return text.toString();
    }

    private void addCode(Row row, String indent, String cells, int padding) {
        StringBuilder line = new StringBuilder(indent).append(cells);
        int width = TextWidth.of(line);
        String gap = "";
        // The rest of a statement that a comment has broken is already indented as a wrapped line.
        String wrapped = row.keyword().isEmpty() ? indent : indent + INDENT;
        for (int index = 0; index < row.phrases().size(); index++) {
            CharSequence phrase = row.phrases().get(index);
            int more = TextWidth.of(phrase);
            gap += index == row.firstPlace() ? " ".repeat(padding) : "";
            if (!gap.isEmpty() && width + gap.length() + more > LINE_WIDTH) {
                paragraph.add(new Printed(line.toString(), ""));
                line = new StringBuilder(wrapped);
                width = wrapped.length();
                gap = "";
            }
            line.append(gap).append(phrase);
            width += gap.length() + more;
            gap = " ";
        }
        paragraph.add(new Printed(line.toString().stripTrailing(), row.comment()));
    }

    private void endParagraph() {
        int column = paragraph.stream()
                .filter(line -> !line.comment.isEmpty())
                .mapToInt(line -> TextWidth.of(line.code) + 1)
                .filter(width -> width <= WIDEST_COMMENTED_LINE)
                .reduce(FIRST_COMMENT_COLUMN, Math::max);
        for (Printed line : paragraph) {
            out.append(line.comment.isEmpty() ? line.code : padded(line.code, column) + line.comment)
                    .append('\n');
        }
        paragraph.clear();
    }

    private static String padded(CharSequence text, int width) {
        return text + " ".repeat(Math.max(1, width - TextWidth.of(text)));
    }
}
