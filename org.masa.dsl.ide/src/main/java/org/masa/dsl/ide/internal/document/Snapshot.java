package org.masa.dsl.ide.internal.document;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.masa.dsl.LineFile;
import org.masa.dsl.ide.internal.outline.Outline;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.syntax.Parsers;
import org.masa.dsl.internal.text.LineIndex;

/** One version of a document's text. What is derived from it is computed once, by the first thread that asks. */
public final class Snapshot {
    private static final int EXCERPT_LENGTH = 200;

    private final String uri;
    private final int version;
    private final String text;
    private final LineIndex lines;
    private final Supplier<Outline> outline;
    private final Supplier<LineFile> file;

    public Snapshot(String uri, int version, String text) {
        this.uri = uri;
        this.version = version;
        this.text = text;
        LineIndex index = new LineIndex(text);
        lines = index;
        outline = Suppliers.memoize(() -> Outline.of(Parsers.PARSER.automaton(), text, index));
        file = Suppliers.memoize(() -> LineFile.parse(Uris.fileName(uri), text));
    }

    Snapshot with(TextDocumentContentChangeEvent change, int newVersion) {
        Range range = change.getRange();
        if (range == null) {
            return new Snapshot(uri, newVersion, change.getText());
        }
        int start = offset(range.getStart());
        int end = Math.max(start, offset(range.getEnd()));
        return new Snapshot(uri, newVersion, text.substring(0, start) + change.getText() + text.substring(end));
    }

    public String uri() {
        return uri;
    }

    public int version() {
        return version;
    }

    public String text() {
        return text;
    }

    public Outline outline() {
        return outline.get();
    }

    public LineFile file() {
        return file.get();
    }

    /** A position past the end of its line means that end, as the protocol asks. */
    public int offset(Position position) {
        int start = lines.startOf(Math.max(0, Math.min(position.getLine(), text.length() + 1)) + 1);
        int offset = start;
        while (offset - start < position.getCharacter() && !isLineEnd(offset)) {
            offset++;
        }
        return offset;
    }

    public boolean isLineEnd(int offset) {
        return offset == text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }

    /** Returns the line of an offset, from 0. */
    public int line(int offset) {
        return lines.lineOf(offset) - 1;
    }

    /** Counts UTF-16 units, as the protocol does, and not code points, as the command line does. */
    public Position position(int offset) {
        int line = lines.lineOf(offset);
        return new Position(line - 1, offset - lines.startOf(line));
    }

    public Range range(int start, int end) {
        return new Range(position(start), position(end));
    }

    public Range range(Word word) {
        return range(word.start(), word.end());
    }

    /** Returns a stretch of the text on one line, cut short if it is long. */
    public String excerpt(int start, int end) {
        String words = text.substring(start, end).strip().replaceAll("\\s+", " ");
        return words.codePointCount(0, words.length()) <= EXCERPT_LENGTH
                ? words
                : words.substring(0, words.offsetByCodePoints(0, EXCERPT_LENGTH)) + "…";
    }
}
