package org.masa.cli.internal.io;

import java.util.stream.Collectors;
import org.masa.report.internal.text.Terminal;

/** Keeps users' text from steering a terminal. */
final class TerminalText {
    private static final int REPLACEMENT = 0xFFFD;

    private TerminalText() {}

    /** Replaces each character that moves the cursor or turns the writing direction by one that shows. */
    static String visible(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            shown.append(character == '\t' ? ' ' : Terminal.steers(character) ? (char) REPLACEMENT : character);
        }
        return shown.toString();
    }

    /** As {@link #visible}, but keeps line breaks. */
    static String visibleLines(String text) {
        return text.lines().map(TerminalText::visible).collect(Collectors.joining("\n"));
    }
}
