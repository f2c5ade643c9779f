package org.masa.dsl.internal.formatting;

import java.util.Optional;
import org.eclipse.xtext.parser.IParseResult;
import org.masa.dsl.LineFile;
import org.masa.dsl.internal.syntax.Parsers;
import org.masa.dsl.internal.text.LineIndex;

/** Lays a file out in the standard way. It changes only the white space between words and comments. */
public final class LineFormatter {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private LineFormatter() {}

    /** Returns the text laid out, or nothing if it has syntax errors. A byte-order mark and CRLF line ends stay. */
    public static Optional<String> format(String text) {
        if (text.length() > LineFile.MAX_BYTES) {
            return Optional.empty();
        }
        IParseResult parsed = Parsers.PARSER.doParse(text);
        if (parsed.hasSyntaxErrors()) {
            return Optional.empty();
        }
        String mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
        String lineBreak = new LineIndex(text).lineBreak().equals("\r\n") ? "\r\n" : "\n";
        return Optional.of(
                mark + Layout.print(Rows.of(Items.of(parsed.getRootNode()))).replace("\n", lineBreak));
    }
}
