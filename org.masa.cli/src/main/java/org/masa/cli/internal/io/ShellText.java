package org.masa.cli.internal.io;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells a command so that a shell runs it with exactly these words. */
public final class ShellText {
    private static final Pattern HARMLESS = Pattern.compile("[\\p{L}\\p{N}_./:-][\\p{L}\\p{N}_./:=-]*");

    private ShellText() {}

    /** Quotes for PowerShell, or else for a POSIX shell. */
    public static String command(List<String> words, boolean isPowerShell) {
        return words.stream()
                .map(word -> HARMLESS.matcher(word).matches() ? word : quoted(word, isPowerShell))
                .collect(Collectors.joining(" "));
    }

    private static String quoted(String word, boolean isPowerShell) {
        return "'" + (isPowerShell ? word.replaceAll("['\u2018-\u201B]", "$0$0") : word.replace("'", "'\\''")) + "'";
    }
}
