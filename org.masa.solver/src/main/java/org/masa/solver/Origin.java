package org.masa.solver;

/**
 * Where a statement stands in its source. The solver only hands it back, in a {@link Conflict}.
 *
 * @param line the source line, from 1; 0 for a statement built in code
 * @param offset where the statement starts in the source text, in UTF-16 units
 * @param length its length, in UTF-16 units
 * @param text the statement as a reader would quote it
 */
public record Origin(int line, int offset, int length, String text) {
    /** The origin of a statement built in code. */
    public static final Origin NONE = new Origin(0, 0, 0, "");
}
