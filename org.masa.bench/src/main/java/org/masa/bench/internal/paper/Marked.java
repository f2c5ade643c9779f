package org.masa.bench.internal.paper;

/** The part of a page that the experiment writes. */
final class Marked {
    private static final String START = "<!-- results: start -->";
    private static final String END = "<!-- results: end -->";

    private Marked() {}

    static boolean isIn(String page) {
        return page.contains(START) && page.indexOf(END) > page.indexOf(START);
    }

    static String replace(String page, String content) {
        return page.substring(0, page.indexOf(START)) + START + "\n\n" + content + "\n"
                + page.substring(page.indexOf(END));
    }
}
