package org.masa.dsl;

import java.util.List;

/**
 * Something to tell the author of a {@code .line} file.
 *
 * @param severity how serious it is
 * @param code names its kind, and stays the same from release to release
 * @param message what is wrong
 * @param remedy what to do about it
 * @param range the words that it is about
 * @param related other places that take part
 * @param fixes ways to mend it, the likeliest first
 */
public record Diagnostic(
        Severity severity,
        String code,
        String message,
        String remedy,
        Range range,
        List<Related> related,
        List<Fix> fixes) {
    /** Copies the lists. */
    public Diagnostic {
        related = List.copyOf(related);
        fixes = List.copyOf(fixes);
    }

    /** How serious a diagnostic is. */
    public enum Severity {
        /** The file is malformed, or the line has no plan. */
        ERROR,
        /** The line can be solved, but may not be what was meant. */
        WARNING,
        /** A remark. */
        INFO
    }

    /**
     * A stretch of {@link LineFile#text()}.
     *
     * @param offset where it starts, in UTF-16 units
     * @param length in UTF-16 units
     * @param line where it starts, from 1; CR, LF and CRLF each end a line
     * @param column where it starts, from 1, in code points
     */
    public record Range(int offset, int length, int line, int column) {
        /** Returns the offset just past this range. */
        public int end() {
            return offset + length;
        }
    }

    /**
     * Another place that takes part.
     *
     * @param range the place
     * @param message its part
     */
    public record Related(Range range, String message) {}

    /**
     * A change of the text that mends the problem.
     *
     * @param title as a menu would show it
     * @param edits in file order, not overlapping; their offsets count in the unchanged text
     */
    public record Fix(String title, List<Edit> edits) {
        /** Copies the list. */
        public Fix {
            edits = List.copyOf(edits);
        }
    }

    /**
     * Replaces a stretch of text.
     *
     * @param offset where it starts, in UTF-16 units
     * @param length in UTF-16 units; 0 to insert
     * @param replacement empty to delete
     */
    public record Edit(int offset, int length, String replacement) {}
}
