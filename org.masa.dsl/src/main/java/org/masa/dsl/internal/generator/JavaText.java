package org.masa.dsl.internal.generator;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Users' names as Java literals and identifiers. All output is ASCII, so it compiles under any encoding. */
final class JavaText {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern NOT_IN_IDENTIFIER = Pattern.compile("[^A-Za-z0-9]+");
    private static final int LONGEST_IDENTIFIER = 60;

    /** A string constant holds 65,535 bytes, and a character takes up to three. */
    private static final int LONGEST_CONSTANT = 20_000;

    private JavaText() {}

    static Java string(String text) {
        if (text.length() <= LONGEST_CONSTANT) {
            return Java.of(text.chars().mapToObj(JavaText::escaped).collect(Collectors.joining("", "\"", "\"")));
        }
        List<Java> arguments = new ArrayList<>(List.of(string("")));
        for (int start = 0; start < text.length(); start += LONGEST_CONSTANT) {
            arguments.add(string(text.substring(start, Math.min(text.length(), start + LONGEST_CONSTANT))));
        }
        return Java.call("String.join", arguments);
    }

    private static String escaped(int c) {
        if (c == '"' || c == '\\') {
            return "\\" + (char) c;
        }
        // The compiler resolves Unicode escapes before it reads strings, so a line break needs an octal one.
        if (c < ' ') {
            return String.format(Locale.ROOT, "\\%03o", c);
        }
        return c > '~' ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString(c);
    }

    /** Returns the name's ASCII letters and digits, each word with a capital; possibly nothing. */
    static String camelCase(String name) {
        String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("");
        String joined = NOT_IN_IDENTIFIER
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        return joined.substring(0, Math.min(joined.length(), LONGEST_IDENTIFIER));
    }

    /** The ending keeps the name clear of every class that the program uses. */
    static String className(String lineName) {
        String stem = camelCase(lineName).replaceFirst("Line$", "");
        return (stem.isEmpty() || Character.isDigit(stem.charAt(0)) ? "Assembly" + stem : stem) + "Line";
    }
}
