package org.masa.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.internal.TextWidth;

/** Rows of text in aligned columns. */
final class TextTable {
    /** One very long name must not push all other rows apart. */
    private static final int WIDEST = 40;

    private final String alignment;
    private final int[] widths;
    private final List<List<String>> rows = new ArrayList<>();

    /** Takes {@code l} or {@code r} for each column. */
    TextTable(String alignment) {
        this.alignment = alignment;
        widths = new int[alignment.length()];
    }

    /** Adds a row. One of a single cell is a heading, which spans the columns. */
    void row(String... cells) {
        List<String> row = new ArrayList<>();
        for (int column = 0; column < cells.length; column++) {
            row.add(Terminal.safe(cells[column]));
            if (cells.length > 1) {
                widths[column] = Math.max(widths[column], Math.min(WIDEST, TextWidth.of(row.get(column))));
            }
        }
        rows.add(row);
    }

    void appendTo(StringBuilder out, String indent) {
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(Math.max(0, widths[column] - TextWidth.of(cell)));
                line.append(alignment.charAt(column) == 'r' ? padding + cell : cell + padding)
                        .append("  ");
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }
}
