package org.masa.dsl.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.masa.dsl.internal.text.Names;

/** Puts the user's text into messages, which stay short and on one line whatever that text is. */
public final class Wording {
    private static final int LONGEST_TEXT = 60;
    private static final int LONGEST_LIST = 8;

    private Wording() {}

    /** Returns text in single quotes. */
    public static String cite(String text) {
        return "'" + shorten(text) + "'";
    }

    /** Cuts long text, and shows an invisible character by its number. */
    public static String shorten(String text) {
        StringBuilder shown = new StringBuilder();
        int offset = 0;
        while (offset < text.length() && offset < LONGEST_TEXT) {
            int c = text.codePointAt(offset);
            if (isInvisible(c)) {
                shown.append(String.format(Locale.ROOT, "U+%04X", c));
            } else {
                shown.appendCodePoint(c);
            }
            offset += Character.charCount(c);
        }
        return offset < text.length() ? shown + "..." : shown.toString();
    }

    /** Returns "a, b or c" for the conjunction "or". */
    public static String list(List<String> items, String conjunction) {
        if (items.size() <= 1) {
            return String.join("", items);
        }
        int named = Math.min(items.size() - 1, LONGEST_LIST);
        String last = named == items.size() - 1 ? items.get(named) : items.size() - named + " more";
        return String.join(", ", items.subList(0, named)) + " " + conjunction + " " + last;
    }

    /** Joins the steps of a chain or the terms of a sum, leaving out the middle of a long one. */
    public static String chain(List<String> items, String separator) {
        if (items.size() <= LONGEST_LIST + 2) {
            return String.join(separator, items);
        }
        List<String> shown = new ArrayList<>(items.subList(0, LONGEST_LIST));
        shown.add("(" + (items.size() - LONGEST_LIST - 1) + " more)");
        shown.add(items.get(items.size() - 1));
        return String.join(separator, shown);
    }

    public static String agents(long count) {
        return count + (count == 1 ? " agent" : " agents");
    }

    private static boolean isInvisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                true;
            case Character.FORMAT -> !Names.isPart(c);
            default -> false;
        };
    }
}
