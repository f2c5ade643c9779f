package org.masa.report.internal.text;

import java.util.Locale;

/** Keeps users' text from acting on a terminal. */
public final class Terminal {
    private Terminal() {}

    /** Spells out control characters, line breaks and changes of writing direction. */
    public static String safe(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (steers(c)) {
                safe.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Returns whether a character moves the cursor or turns the writing direction. */
    public static boolean steers(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }
}
