package org.masa.importer.internal.table;

import java.util.List;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.sheet.Sheet;
import org.masa.importer.internal.word.CellText;

/**
 * A file's task table, and its other sheets, which may hold the orders.
 *
 * @param others without hidden ones
 */
public record TaskSheets(Table table, List<Sheet> others) {
    private record Candidate(Sheet sheet, HeaderRow header) {
        /** Sheets of orders or of settings also have known headers, but no times beside names. */
        int rank() {
            if (header.isPlain()) {
                return 4;
            }
            if (header.hasTime()) {
                return header.signs() > 1 ? 3 : 2;
            }
            return header.signs() > 0 && !sheet.isNamedForOrders() ? 1 : 0;
        }
    }

    /** Returns the names of the sheets that are the likeliest to hold the tasks. */
    public static List<String> likeliest(List<Sheet> sheets, ImportOptions options) {
        return names(best(sheets, options));
    }

    public static TaskSheets choose(List<Sheet> sheets, ImportOptions options) {
        List<Candidate> best = best(sheets, options);
        if (best.isEmpty()) {
            throw new ImportException("The sheet is empty.");
        }
        Candidate first = best.get(0);
        if (best.size() > 1) {
            throw new ImportException("Several sheets may hold the task table: " + CellText.list(names(best))
                            + ". Choose one with --sheet.")
                    .suggesting(new Flag.SheetName(first.sheet.name()));
        }
        return new TaskSheets(
                Table.of(first.sheet, first.header),
                sheets.stream()
                        .filter(sheet -> !sheet.name().equals(first.sheet.name()))
                        .toList());
    }

    private static List<Candidate> best(List<Sheet> sheets, ImportOptions options) {
        List<Candidate> candidates = sheets.stream()
                .filter(sheet -> options.sheet().map(sheet::isCalled).orElse(true))
                .flatMap(sheet ->
                        HeaderRow.find(sheet.rows(), options).map(header -> new Candidate(sheet, header)).stream())
                .toList();
        int rank = candidates.stream().mapToInt(Candidate::rank).max().orElse(0);
        return candidates.stream().filter(candidate -> candidate.rank() == rank).toList();
    }

    private static List<String> names(List<Candidate> candidates) {
        return candidates.stream().map(candidate -> candidate.sheet.name()).toList();
    }
}
