package org.masa.cli.internal.io;

import org.masa.solver.internal.TextWidth;

/** One line on a terminal that is redrawn in place. Without a terminal it shows nothing. */
public final class StatusLine implements AutoCloseable {
    /** A line that wraps cannot be redrawn. */
    private static final int MAX_WIDTH = 76;

    private static final String CLEAR = "\r\u001b[K";

    private final Console console;
    private boolean drawn;

    public StatusLine(Console console) {
        this.console = console;
    }

    public void show(String text) {
        if (console.isTerminal()) {
            String line = TerminalText.visible(text);
            while (TextWidth.of(line) > MAX_WIDTH) {
                line = line.substring(0, line.offsetByCodePoints(line.length(), -1));
            }
            console.draw(CLEAR + line);
            drawn = true;
        }
    }

    @Override
    public void close() {
        if (drawn) {
            console.draw(CLEAR);
        }
    }
}
