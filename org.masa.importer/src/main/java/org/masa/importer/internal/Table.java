package org.masa.importer.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The cells of a file or sheet, from its header on.
 *
 * @param units by column, where a row above or below the header gives them
 * @param body the rows below the header, without empty ones and repeated headers
 * @param usualMark the decimal mark that goes with the file's separator, if one does
 */
record Table(Row header, Map<Integer, String> units, List<Row> body, Optional<DecimalMark> usualMark) {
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
        Map<Integer, String> units = new HashMap<>();
        if (twoRows) {
            rest.get(0)
                    .cells()
                    .forEach((column, group) ->
                            units.put(column, Heading.of(group).unit()));
        }
        int headerRows = twoRows ? 2 : 1;
        if (rest.size() > headerRows && holdsOnlyUnits(rest.get(headerRows), header)) {
            rest.get(headerRows++).cells().values().stream()
                    .filter(cell -> !cell.saysNothing())
                    .forEach(cell -> units.put(cell.column(), unitIn(cell)));
        }
        List<Row> body = rest.stream()
                .skip(headerRows)
                .filter(row -> !repeats(row, header))
                .toList();
        return Optional.of(new Table(header, units, body, usualMark));
    }

    /** A row that only names a workplace "M" or "S" is no row of units. */
    private static boolean holdsOnlyUnits(Row row, Row header) {
        return row.cells().values().stream()
                .filter(cell -> !cell.saysNothing())
                .allMatch(cell -> UnitWords.isKnown(unitIn(cell))
                        && Heading.of(header.cell(cell.column())).role() != Role.WORKPLACE);
    }

    private static String unitIn(Cell cell) {
        return CellText.key(cell.raw()).replaceAll("[()\\[\\]]", "");
    }

    Heading heading(int column) {
        return Heading.of(header.cell(column)).withUnitIfNone(units.getOrDefault(column, ""));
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
