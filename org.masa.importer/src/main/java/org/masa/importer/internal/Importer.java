package org.masa.importer.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.masa.dsl.internal.text.Decoder;

/** Reads a task table or a benchmark file as a line. */
public final class Importer {
    private static final List<String> TABLE_ENDINGS = List.of(".csv", ".tsv", ".xlsx", ".xlsm");

    private Importer() {}

    /**
     * Reads a file, whose name also names the line.
     *
     * @throws ImportException if it is malformed or ambiguous
     */
    public static Imported read(String fileName, byte[] content, ImportOptions options) {
        try {
            if (mayBeTable(options) && Workbook.isOne(content)) {
                return TableImporter.read(lineName(fileName), Workbook.read(content, options.sheet()), options);
            }
            if (options.encoding().isPresent()) {
                return readText(fileName, decode(content, options.encoding().get()), options);
            }
            Decoder.Decoded decoded = Decoder.decode(content);
            Imported imported = readText(fileName, decoded.text(), options);
            String charset = decoded.charset().name();
            List<ImportMessage> notes = new ArrayList<>(imported.notes());
            if (!charset.startsWith("UTF")) {
                notes.add(
                        0,
                        ImportMessage.general(
                                "The text is read as " + charset + ". Pass --encoding if names look wrong."));
            }
            return new Imported(imported.line(), notes);
        } catch (Decoder.NotTextException binary) {
            throw new ImportException("The file cannot be read: " + binary.getMessage() + ". Save it as CSV or .xlsx.");
        } catch (IllegalArgumentException beyondALimit) {
            throw new ImportException(String.valueOf(beyondALimit.getMessage()));
        }
    }

    private static Imported readText(String fileName, String text, ImportOptions options) {
        if (text.isBlank()) {
            throw new ImportException("The file is empty.");
        }
        boolean isTable = mayBeTable(options)
                && (options.format().isPresent()
                        || TABLE_ENDINGS.stream().anyMatch(fileName.toLowerCase(Locale.ROOT)::endsWith)
                        || (!AlbSections.isTagged(text) && DelimitedText.hasHeader(text)));
        return isTable
                ? TableImporter.read(lineName(fileName), DelimitedText.read(text), options)
                : Benchmarks.read(lineName(fileName), text, options);
    }

    private static boolean mayBeTable(ImportOptions options) {
        return options.format().orElse(SourceFormat.TABLE) == SourceFormat.TABLE;
    }

    private static String lineName(String fileName) {
        return CellText.tidy(fileName.replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    private static String decode(byte[] content, Charset encoding) {
        try {
            return encoding.newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString()
                    .replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException misfit) {
            throw new ImportException("The file is not in " + encoding.name() + ". Check --encoding.");
        }
    }
}
