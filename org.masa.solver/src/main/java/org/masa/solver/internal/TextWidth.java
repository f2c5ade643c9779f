package org.masa.solver.internal;

/** Measures text in the columns of a terminal or an editor. */
public final class TextWidth {
    private TextWidth() {}

    public static int of(CharSequence text) {
        return text.codePoints().map(TextWidth::of).sum();
    }

    private static int of(int codePoint) {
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
