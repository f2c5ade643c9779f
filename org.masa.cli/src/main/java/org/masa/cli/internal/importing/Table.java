package org.masa.cli.internal.importing;

import java.util.List;
import java.util.Optional;

/**
 * The cells of a file or sheet, from its header on.
 *
 * @param groups a first header row whose merged cells group the columns, if the header has two rows
 * @param body the rows below the header, without empty ones and repeated headers
 * @param usualMark the decimal mark that goes with the file's separator, if one does
 */
record Table(Optional<Row> groups, Row header, List<Row> body, Optional<DecimalMark> usualMark) {
    static final String NO_HEADER = "No row names the columns 'Workplace' (or 'Station') and 'Task'. Add a header row"
            + " such as: Workplace, Task, Robot (min), Fitter (min), After.";

    /** Drops the title above the header. Without a header, there is no table. */
    static Optional<Table> of(List<Row> rows, Optional<DecimalMark> usualMark) {
        List<Row> rest = rows.stream()
                .dropWhile(row -> !row.isHeader())
                .filter(row -> !row.isEmpty())
                .toList();
        if (rest.isEmpty()) {
            return Optional.empty();
        }
        boolean twoRows = rest.size() > 1 && rest.get(1).isHeader();
        Row header = rest.get(twoRows ? 1 : 0);
        List<Row> body = rest.stream()
                .skip(twoRows ? 2 : 1)
                .filter(row -> !repeats(row, header))
                .toList();
        return Optional.of(new Table(twoRows ? Optional.of(rest.get(0)) : Optional.empty(), header, body, usualMark));
    }

    private static boolean repeats(Row row, Row header) {
        return header.cells().values().stream()
                .allMatch(cell -> cell.text().equals(row.cell(cell.column()).text()));
    }

    /** Returns the cells of a column that say something. */
    List<Cell> filled(int column) {
        return body.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.saysNothing())
                .toList();
    }
}
