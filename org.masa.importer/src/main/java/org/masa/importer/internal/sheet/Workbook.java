package org.masa.importer.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.word.CellText;

/** Reads the sheets of an xlsx file. */
public final class Workbook {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OR_ENCRYPTED = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final int MOST_MERGED_CELLS = 2_000_000;

    private Workbook() {}

    public static boolean isOne(byte[] content) {
        return startsWith(content, ZIP) || startsWith(content, OLD_OR_ENCRYPTED);
    }

    private static boolean startsWith(byte[] content, byte[] signature) {
        return Arrays.equals(Arrays.copyOf(content, signature.length), signature);
    }

    /** Returns the visible sheets, and the wanted one even if it is hidden. */
    public static List<Sheet> read(byte[] content, Optional<String> sheet) {
        if (startsWith(content, OLD_OR_ENCRYPTED)) {
            throw new ImportException("This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.");
        }
        try {
            WorkbookArchive archive = new WorkbookArchive(content);
            ReadingOptions options = new ReadingOptions(archive.hasStyles(), true);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(archive.readable()), options)) {
                return sheets(workbook, sheet, archive);
            }
        } catch (ImportException clear) {
            throw clear;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            // The library reports damage with many kinds of unchecked exception.
            throw new ImportException("The file is damaged, or is no .xlsx workbook. Save it again as .xlsx or CSV.");
        }
    }

    private static List<Sheet> sheets(ReadableWorkbook workbook, Optional<String> wanted, WorkbookArchive archive)
            throws IOException, XMLStreamException {
        List<Sheet> sheets = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (org.dhatim.fastexcel.reader.Sheet source : workbook.getSheets().toList()) {
            names.add(source.getName());
            boolean isWanted = wanted.map(CellText::key).equals(Optional.of(CellText.key(source.getName())));
            if (isWanted || source.getVisibility() == SheetVisibility.VISIBLE) {
                SortedMap<Integer, Row> rows = rows(source, archive);
                fill(rows, archive.mergedRanges(source.getId()));
                sheets.add(new Sheet(source.getName(), List.copyOf(rows.values()), Optional.empty()));
            }
        }
        if (wanted.isPresent() && sheets.stream().noneMatch(sheet -> sheet.isCalled(wanted.get()))) {
            throw new ImportException("The workbook has no sheet " + CellText.quote(wanted.get()) + ", only "
                    + CellText.list(names) + ".");
        }
        return sheets;
    }

    private static SortedMap<Integer, Row> rows(org.dhatim.fastexcel.reader.Sheet sheet, WorkbookArchive archive)
            throws IOException, XMLStreamException {
        Set<String> textFormulas = archive.cellsOfType(sheet.getId(), "str");
        Set<String> isoDates = archive.cellsOfType(sheet.getId(), "d");
        SortedMap<Integer, Row> rows = new TreeMap<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.flatMap(row -> row.stream())
                    .filter(Objects::nonNull)
                    .map(cell -> WorkbookCells.convert(cell, textFormulas, isoDates))
                    .filter(cell -> !cell.isEmpty())
                    .forEach(cell -> rows.computeIfAbsent(cell.row(), number -> new Row(number, new TreeMap<>()))
                            .cells()
                            .put(cell.column(), cell));
        }
        return rows;
    }

    /** Repeats the value of each merged range in all its cells, as far as other cells are in use. */
    private static void fill(SortedMap<Integer, Row> rows, List<CellRangeAddress> ranges) {
        int width = rows.values().stream()
                .mapToInt(row -> row.cells().lastKey())
                .max()
                .orElse(0);
        long filled = 0;
        for (CellRangeAddress range : ranges) {
            Row top = rows.get(range.getFirstRow() + 1);
            if (top == null) {
                continue;
            }
            Cell first = top.cell(range.getFirstColumn() + 1);
            int lastColumn = Math.min(range.getLastColumn() + 1, width);
            for (Row row : rows.subMap(first.row(), range.getLastRow() + 2).values()) {
                for (int column = first.column(); column <= lastColumn; column++) {
                    row.cells()
                            .put(
                                    column,
                                    new Cell(row.number(), column, first.kind(), first.raw(), column > first.column()));
                    if (++filled > MOST_MERGED_CELLS) {
                        throw new ImportException("The sheet has more than " + MOST_MERGED_CELLS + " merged cells.");
                    }
                }
            }
        }
    }
}
