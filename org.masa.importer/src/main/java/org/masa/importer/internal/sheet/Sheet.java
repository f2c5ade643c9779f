package org.masa.importer.internal.sheet;

import java.util.List;
import java.util.Optional;
import org.masa.importer.internal.option.DecimalMark;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Phrase;
import org.masa.importer.internal.word.Vocabulary;

/**
 * The cells of a text file, or of one sheet of a workbook.
 *
 * @param name empty for a text file
 * @param rows without empty ones
 * @param usualMark the decimal mark that goes with the file's separator, if one does
 */
public record Sheet(String name, List<Row> rows, Optional<DecimalMark> usualMark) {
    public Sheet {
        rows = rows.stream().filter(row -> !row.isEmpty()).toList();
    }

    public boolean isNamedForOrders() {
        return Phrase.mentions(name, Vocabulary.AFTER)
                || Phrase.mentions(name, Vocabulary.BEFORE)
                || Vocabulary.ORDER_SHEET.has(name);
    }

    public boolean isCalled(String given) {
        return !name.isEmpty() && CellText.key(name).equals(CellText.key(given));
    }
}
