package org.masa.cli.internal.io;

import org.masa.solver.internal.TextWidth;

/**
 * The source line on which a stretch of text starts, fit for a terminal.
 *
 * @param source the line, cut short on either side if it is long
 * @param indent the columns before the stretch
 * @param width the columns of its part on this line, at least one
 */
record Excerpt(String source, int indent, int width) {
    private static final int MAX_BEFORE = 100;
    private static final int MAX_FROM_START = 120;
    private static final String CUT = "...";

    static Excerpt of(String text, int offset, int end) {
        int start = Math.min(offset, text.length());
        int from = start;
        for (int taken = 0; taken < MAX_BEFORE && !startsLine(text, from); taken++) {
            from = text.offsetByCodePoints(from, -1);
        }
        int to = start;
        for (int taken = 0; taken < MAX_FROM_START && !endsLine(text, to); taken++) {
            to = text.offsetByCodePoints(to, 1);
        }
        String before = (startsLine(text, from) ? "" : CUT) + TerminalText.visible(text.substring(from, start));
        String rest = TerminalText.visible(text.substring(start, to));
        String marked = rest.substring(0, Math.max(start, Math.min(end, to)) - start);
        return new Excerpt(
                before + rest + (endsLine(text, to) ? "" : CUT),
                TextWidth.of(before),
                Math.max(1, TextWidth.of(marked)));
    }

    private static boolean startsLine(String text, int offset) {
        return offset == 0 || endsLine(text, offset - 1);
    }

    private static boolean endsLine(String text, int offset) {
        return offset == text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }
}
