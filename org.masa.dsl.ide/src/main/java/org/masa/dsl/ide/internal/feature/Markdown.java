package org.masa.dsl.ide.internal.feature;

import java.util.regex.Pattern;

/** Puts users' text into Markdown as code, where nothing in it can become markup. */
final class Markdown {
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private Markdown() {}

    static String code(String text) {
        String fence = fence(text, 1);
        String padding = fence.length() > 1 ? " " : "";
        return fence + padding + text + padding + fence;
    }

    static String block(String source) {
        String fence = fence(source, 3);
        return fence + "masa\n" + source + "\n" + fence;
    }

    private static String fence(String text, int shortest) {
        int longestRun = BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        return "`".repeat(Math.max(shortest, longestRun + 1));
    }
}
