package org.masa.importer.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV and its relatives. The separator is the one that splits some row into the header. */
final class DelimitedText {
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
    private static final int MOST_TITLE_ROWS = 200;

    private DelimitedText() {}

    static boolean hasHeader(String text) {
        return separator(text).isPresent();
    }

    static Table read(String text) {
        char separator = separator(text).orElseThrow(() -> new ImportException(Table.NO_HEADER));
        List<Row> rows = new ArrayList<>();
        try {
            readRows(text, separator, Integer.MAX_VALUE, rows);
        } catch (IOException | UncheckedIOException unclosed) {
            int row = rows.size() + 1;
            throw new ImportException(new ImportMessage(
                    row, 1, "Row " + row + ": A cell opens with a quotation mark that is never closed. Close it."));
        }
        Table table = Table.of(rows, usualMark(separator)).orElseThrow();
        table.body().forEach(row -> requireWithinHeader(row, table.header(), separator));
        return table;
    }

    private static Optional<Character> separator(String text) {
        return SEPARATORS.stream()
                .filter(separator -> firstRows(text, separator).stream().anyMatch(Row::isHeader))
                .findFirst();
    }

    private static List<Row> firstRows(String text, char separator) {
        List<Row> rows = new ArrayList<>();
        try {
            readRows(text, separator, MOST_TITLE_ROWS, rows);
            return rows;
        } catch (IOException | UncheckedIOException unclosed) {
            // The header may well stand before the faulty row.
            return rows;
        }
    }

    private static void readRows(String text, char separator, int most, List<Row> rows) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (Iterator<CSVRecord> records = parser.iterator(); rows.size() < most && records.hasNext(); ) {
                int number = rows.size() + 1;
                SortedMap<Integer, Cell> cells = new TreeMap<>();
                for (String value : records.next()) {
                    cells.put(cells.size() + 1, Cell.ofText(number, cells.size() + 1, value));
                }
                rows.add(new Row(number, cells));
            }
        }
    }

    /** Programs separate with semicolons because their decimals have commas. Tabs tell nothing. */
    private static Optional<DecimalMark> usualMark(char separator) {
        return switch (separator) {
            case ',' -> Optional.of(DecimalMark.POINT);
            case ';' -> Optional.of(DecimalMark.COMMA);
            default -> Optional.empty();
        };
    }

    /** A stray separator shifts all later cells into the wrong columns. */
    private static void requireWithinHeader(Row row, Row header, char separator) {
        for (Cell cell : row.cells().tailMap(header.cells().size() + 1).values()) {
            if (!cell.isEmpty()) {
                String sign = separator == '\t' ? "a tab" : "'" + separator + "'";
                throw cell.error("The row has more cells than the header. Put double quotes around any cell that"
                        + " holds " + sign + ".");
            }
        }
    }
}
