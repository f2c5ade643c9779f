package org.masa.importer.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text as people type it into cells. */
final class CellText {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\u00AD]");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v\\p{Cc}]+");
    private static final int LONGEST_QUOTE = 60;

    private CellText() {}

    /** Returns the text on one line, with single spaces and composed accents. */
    static String tidy(String text) {
        if (isPlainWord(text)) {
            return text;
        }
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** Most cells are, and each is looked at several times. */
    private static boolean isPlainWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Returns what two spellings share that differ only in letter case or spacing. */
    static String key(String text) {
        return tidy(text).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    static String quote(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? "'" + text + "'"
                : "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...'";
    }

    static String list(Collection<String> texts) {
        return texts.stream().map(CellText::quote).collect(Collectors.joining(", "));
    }
}
