package org.masa.importer.internal.word;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text as people type it into cells. */
public final class CellText {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\u00AD]");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v\\p{Cc}]+");
    private static final Pattern WHOLE = Pattern.compile("^0*(\\d+)(?:\\.0)?$");
    private static final int LONGEST_QUOTE = 60;

    private CellText() {}

    /** Returns the text on one line, with single spaces and composed accents. */
    public static String tidy(String text) {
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
    public static String key(String text) {
        return tidy(text).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** Exports write a column of whole numbers as 10.0 once it has a gap, and spreadsheets drop the zero of 01. */
    public static String looseKey(String text) {
        return WHOLE.matcher(CellText.key(text)).replaceFirst("$1");
    }

    public static String quote(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? "'" + text + "'"
                : "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...'";
    }

    public static String list(Collection<String> texts) {
        return texts.stream().map(CellText::quote).collect(Collectors.joining(", "));
    }
}
