package org.masa.importer.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.masa.importer.internal.option.DecimalMark;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.ImportMessage;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.sheet.Sheet;

/**
 * CSV or one of its relatives.
 *
 * @param separator the one that splits some row into the likeliest header
 */
public record DelimitedText(String text, char separator, HeaderRow header) {
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    public static Optional<DelimitedText> of(String text, ImportOptions options) {
        List<DelimitedText> readings = new ArrayList<>();
        for (char separator : SEPARATORS) {
            Optional<HeaderRow> header = HeaderRow.find(firstRows(text, separator), options);
            if (header.filter(HeaderRow::isPlain).isPresent()) {
                return Optional.of(new DelimitedText(text, separator, header.get()));
            }
            // Under the wrong separator, a whole row passes for one header.
            header.filter(found -> found.row().cells().size() > 1
                            || SEPARATORS.stream()
                                    .noneMatch(
                                            other -> found.row().cell(1).raw().indexOf(other) >= 0))
                    .ifPresent(found -> readings.add(new DelimitedText(text, separator, found)));
        }
        return readings.stream().max(Comparator.comparing(DelimitedText::header, HeaderRow.LIKELIHOOD));
    }

    public Table read() {
        List<Row> rows = new ArrayList<>();
        try {
            readRows(text, separator, Integer.MAX_VALUE, rows);
        } catch (IOException | UncheckedIOException unclosed) {
            int row = rows.size() + 1;
            throw new ImportException(new ImportMessage(
                    row, 1, "Row " + row + ": A cell opens with a quotation mark that is never closed. Close it."));
        }
        Table table = Table.of(new Sheet("", rows, usualMark()), header);
        int width = Math.max(header.row().cells().size(), table.header().cells().size());
        if (!table.header().cells().isEmpty()
                && !Heading.of(table.header().cell(width)).meaning().isOrder()) {
            table.body().forEach(row -> requireWithin(row, width));
        }
        return table;
    }

    private static List<Row> firstRows(String text, char separator) {
        List<Row> rows = new ArrayList<>();
        try {
            readRows(text, separator, HeaderRow.MOST_TITLE_ROWS, rows);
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
    private Optional<DecimalMark> usualMark() {
        return switch (separator) {
            case ',' -> Optional.of(DecimalMark.POINT);
            case ';' -> Optional.of(DecimalMark.COMMA);
            default -> Optional.empty();
        };
    }

    /** A stray separator shifts all later cells into the wrong columns. */
    private void requireWithin(Row row, int width) {
        for (Cell cell : row.cells().tailMap(width + 1).values()) {
            if (!cell.isEmpty()) {
                String sign = separator == '\t' ? "a tab" : "'" + separator + "'";
                throw cell.error("The row has more cells than the header. Put double quotes around any cell that"
                        + " holds " + sign + ".");
            }
        }
    }
}
