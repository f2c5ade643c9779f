package org.masa.dsl.internal.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.masa.dsl.Diagnostic.Range;

/** Finds the line and column of an offset. Both count from 1; CR, LF and CRLF each end a line. */
public final class LineIndex {
    private final String text;
    private final int[] starts;

    /** The offsets of what takes no column: second halves of surrogate pairs, and a byte-order mark. */
    private final int[] widthless;

    public LineIndex(String text) {
        this.text = text;
        IntStream.Builder lineStarts = IntStream.builder().add(0);
        IntStream.Builder skipped = IntStream.builder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                lineStarts.add(i + 1);
            } else if (Character.isLowSurrogate(c) || (i == 0 && c == '\uFEFF')) {
                skipped.add(i);
            }
        }
        starts = lineStarts.build().toArray();
        widthless = skipped.build().toArray();
    }

    public int lineOf(int offset) {
        return countBelow(starts, offset + 1);
    }

    /** Counts code points. */
    public int columnOf(int offset) {
        int start = startOf(lineOf(offset));
        return 1 + offset - start - (countBelow(widthless, offset) - countBelow(widthless, start));
    }

    /** Returns the offset at which a line starts; past the last line, the end of the text. */
    public int startOf(int line) {
        return line <= starts.length ? starts[line - 1] : text.length();
    }

    public Range range(int from, int to) {
        return new Range(from, to - from, lineOf(from), columnOf(from));
    }

    /** Returns what ends the first line, for edits that add one. */
    public String lineBreak() {
        if (starts.length == 1) {
            return "\n";
        }
        return text.startsWith("\r\n", starts[1] - 2) ? "\r\n" : text.substring(starts[1] - 1, starts[1]);
    }

    private static int countBelow(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 1;
    }
}
