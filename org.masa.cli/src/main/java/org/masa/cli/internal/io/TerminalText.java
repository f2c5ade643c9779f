package org.masa.cli.internal.io;

import java.util.stream.Collectors;

/** Keeps users' text from steering a terminal. */
final class TerminalText {
    private static final int REPLACEMENT = 0xFFFD;

    private TerminalText() {}

    /** Replaces each character that moves the cursor or turns the writing direction by one that shows. */
    static String visible(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            shown.append(character == '\t' ? ' ' : steers(character) ? (char) REPLACEMENT : character);
        }
        return shown.toString();
    }

    /** As {@link #visible}, but keeps line breaks. */
    static String visibleLines(String text) {
        return text.lines().map(TerminalText::visible).collect(Collectors.joining("\n"));
    }

    /** Returns how many columns a terminal gives to the text. */
    static int width(String text) {
        return text.codePoints().map(TerminalText::width).sum();
    }

    private static boolean steers(char character) {
        return Character.isISOControl(character)
                || (character >= 0x2028 && character <= 0x202E)
                || (character >= 0x2066 && character <= 0x2069);
    }

    private static int width(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (codePoint >= 0x1100 && codePoint <= 0x115F) // Hangul initials
                || (codePoint >= 0x2E80 && codePoint <= 0xA4CF) // CJK and kana
                || (codePoint >= 0xAC00 && codePoint <= 0xD7A3) // Hangul syllables
                || (codePoint >= 0xF900 && codePoint <= 0xFAFF) // CJK compatibility
                || (codePoint >= 0xFF01 && codePoint <= 0xFF60) // full-width forms
                || (codePoint >= 0x1F300 && codePoint <= 0x1FAFF) // emoji
                || (codePoint >= 0x20000 && codePoint <= 0x3FFFD); // CJK extensions
        return wide ? 2 : 1;
    }
}
