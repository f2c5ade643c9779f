package org.masa.cli.internal.importing;

import java.util.List;
import java.util.Locale;
import org.masa.dsl.internal.text.Decoder;

/** Reads a task table or a shop benchmark as a line. */
public final class Importer {
    private static final List<String> TABLE_ENDINGS = List.of(".csv", ".tsv", ".xlsx", ".xlsm");

    private Importer() {}

    /**
     * Reads a file, whose name also names the line.
     *
     * @throws ImportException if it is malformed or ambiguous
     */
    public static Imported read(String fileName, byte[] content, ImportOptions options) {
        String name = fileName.replaceFirst("(?<=.)\\.[^.]*$", "");
        boolean maybeTable = options.format().orElse(SourceFormat.TABLE) == SourceFormat.TABLE;
        try {
            if (maybeTable && Workbook.isOne(content)) {
                return TableImporter.read(name, Workbook.read(content, options.sheet()), options);
            }
            String text = decode(content);
            boolean isTable = maybeTable
                    && (options.format().isPresent()
                            || TABLE_ENDINGS.stream().anyMatch(fileName.toLowerCase(Locale.ROOT)::endsWith)
                            || DelimitedText.hasHeader(text));
            return isTable
                    ? TableImporter.read(name, DelimitedText.read(text), options)
                    : ShopImporter.read(name, text, options);
        } catch (IllegalArgumentException beyondALimit) {
            throw new ImportException(String.valueOf(beyondALimit.getMessage()));
        }
    }

    private static String decode(byte[] content) {
        String text;
        try {
            text = Decoder.decode(content).text();
        } catch (Decoder.NotTextException binary) {
            throw new ImportException("The file cannot be read: " + binary.getMessage() + ". Save it as CSV or .xlsx.");
        }
        if (text.isBlank()) {
            throw new ImportException("The file is empty.");
        }
        return text;
    }
}
