package org.masa.importer.internal;

import java.util.List;
import java.util.Optional;

/**
 * The cells of a text file, or of one sheet of a workbook.
 *
 * @param name empty for a text file
 * @param rows without empty ones
 * @param usualMark the decimal mark that goes with the file's separator, if one does
 */
record Sheet(String name, List<Row> rows, Optional<DecimalMark> usualMark) {
    Sheet {
        rows = rows.stream().filter(row -> !row.isEmpty()).toList();
    }

    boolean isCalled(String given) {
        return !name.isEmpty() && CellText.key(name).equals(CellText.key(given));
    }
}
