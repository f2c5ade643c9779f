package org.masa.dsl.internal.text;

import java.text.Normalizer;

/** How names are written in a {@code .line} file. */
public final class Names {
    private Names() {}

    /** Returns whether an unquoted name may start with this code point. */
    public static boolean isStart(int codePoint) {
        return codePoint == '_'
                || Character.isLetter(codePoint)
                || Character.getType(codePoint) == Character.LETTER_NUMBER;
    }

    /** Returns whether an unquoted name may go on with this code point. Many scripts need marks and joiners. */
    public static boolean isPart(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.DECIMAL_DIGIT_NUMBER, Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK -> true;
            default -> isStart(codePoint) || codePoint == 0x200C || codePoint == 0x200D;
        };
    }

    /** Returns a name as a file must write it: in quotes only where needed, and with spaces for line breaks. */
    public static String quote(String name) {
        if (!name.isEmpty() && isStart(name.codePointAt(0)) && name.codePoints().allMatch(Names::isPart)) {
            return name;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '"' || (c == '\\' && (i + 1 == name.length() || isEscaped(name.charAt(i + 1))))) {
                quoted.append('\\');
            }
            quoted.append(c == '\r' || c == '\n' ? ' ' : c);
        }
        return quoted.append('"').toString();
    }

    /** Returns the name that a word or a quoted text stands for. */
    public static String key(String written) {
        if (!written.startsWith("\"")) {
            return normalize(written);
        }
        StringBuilder name = new StringBuilder();
        int i = 1;
        while (i < written.length() && written.charAt(i) != '"') {
            if (written.charAt(i) == '\\' && i + 1 < written.length() && isEscaped(written.charAt(i + 1))) {
                i++;
            }
            name.append(written.charAt(i++));
        }
        return normalize(name.toString());
    }

    /** Makes names that look the same equal: accents are composed, and a no-break space is a space. */
    public static String normalize(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > '~') {
                return Normalizer.normalize(name, Normalizer.Form.NFC)
                        .replace('\u00A0', ' ')
                        .replace('\u2007', ' ')
                        .replace('\u202F', ' ');
            }
        }
        return name;
    }

    /** A backslash before anything else is itself, so that any text can be put in quotes as it is. */
    private static boolean isEscaped(char next) {
        return next == '"' || next == '\\';
    }
}
