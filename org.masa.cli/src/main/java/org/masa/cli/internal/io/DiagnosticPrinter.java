package org.masa.cli.internal.io;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.Diagnostic.Severity;

/** Writes one file's diagnostics to standard error, as compilers do: place, message, source line, carets and remedy. */
public final class DiagnosticPrinter {
    /** A contradiction may run through thousands of statements. */
    private static final int MAX_RELATED = 20;

    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String CYAN = "1;36";

    private final Console console;
    private final String fileName;
    private final String text;
    private final boolean coloured;

    public DiagnosticPrinter(Console console, String fileName, String text) {
        this.console = console;
        this.fileName = fileName;
        this.text = text;
        this.coloured = console.isTerminal()
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    }

    /** Returns a severity as messages and JSON spell it. */
    public static String nameOf(Severity severity) {
        return severity.name().toLowerCase(Locale.ROOT);
    }

    public void print(List<Diagnostic> diagnostics) {
        StringBuilder out = new StringBuilder();
        Set<String> reported = new HashSet<>();
        diagnostics.forEach(diagnostic ->
                reported.add(diagnostic.code() + diagnostic.range().offset()));
        for (Diagnostic diagnostic : diagnostics) {
            String colour = colourOf(diagnostic.severity());
            String message = diagnostic.message() + " [" + diagnostic.code() + "]";
            append(out, diagnostic.range(), nameOf(diagnostic.severity()), colour, message);
            if (!diagnostic.remedy().isEmpty()) {
                out.append("      = ")
                        .append(TerminalText.visible(diagnostic.remedy()))
                        .append('\n');
            }
            // A place with a diagnostic of the same kind speaks for itself.
            List<Diagnostic.Related> related = diagnostic.related().stream()
                    .filter(place ->
                            !reported.contains(diagnostic.code() + place.range().offset()))
                    .toList();
            for (Diagnostic.Related place : related.subList(0, Math.min(related.size(), MAX_RELATED))) {
                append(out, place.range(), "note", CYAN, place.message());
            }
            if (related.size() > MAX_RELATED) {
                out.append("      = and ").append(related.size() - MAX_RELATED).append(" more places\n");
            }
        }
        console.draw(out.toString());
    }

    /** A range on line 0 stands for the file as a whole. */
    private void append(StringBuilder out, Diagnostic.Range range, String label, String colour, String message) {
        out.append(TerminalText.visible(fileName));
        if (range.line() > 0) {
            out.append(':').append(range.line()).append(':').append(range.column());
        }
        out.append(": ").append(paint(label + ":", colour)).append(' ');
        out.append(TerminalText.visible(message)).append('\n');
        if (range.line() > 0 && !text.isEmpty()) {
            Excerpt excerpt = Excerpt.of(text, range.offset(), range.end());
            String number = Integer.toString(range.line());
            String gutter = " ".repeat(Math.max(5, number.length()));
            out.append(gutter, number.length(), gutter.length()).append(number).append(" | ");
            out.append(excerpt.source()).append('\n');
            out.append(gutter).append(" | ").append(" ".repeat(excerpt.indent()));
            out.append(paint("^".repeat(excerpt.width()), colour)).append('\n');
        }
    }

    private String paint(String words, String colour) {
        return coloured ? "\u001b[" + colour + "m" + words + "\u001b[0m" : words;
    }

    private static String colourOf(Severity severity) {
        return switch (severity) {
            case ERROR -> RED;
            case WARNING -> YELLOW;
            case INFO -> CYAN;
        };
    }
}
