package org.masa.cli.internal.command;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.DiagnosticPrinter;
import org.masa.cli.internal.io.ExitCode;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.Diagnostic.Severity;
import org.masa.solver.internal.Words;
import picocli.CommandLine.Option;

/** Gathers the diagnostics of a command that judges files, and writes them as its {@code --format} says. */
final class DiagnosticReport {
    private final List<Severity> severities = new ArrayList<>();
    private final JsonArray entries = new JsonArray();

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text (default) on standard error, or json on standard output.")
    private Format format = Format.TEXT;

    private enum Format {
        TEXT,
        JSON
    }

    void add(LineSource source, List<Diagnostic> diagnostics) {
        add(source.console(), source.input().name(), source.file().text(), diagnostics);
    }

    void add(Console console, String file, String text, List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            severities.add(diagnostic.severity());
            if (!isText()) {
                entries.add(json(file, diagnostic));
            }
        }
        if (isText()) {
            new DiagnosticPrinter(console, file, text).print(diagnostics);
        }
    }

    boolean isText() {
        return format == Format.TEXT;
    }

    /** Returns words such as "1 error" or "no warnings". */
    String counted(Severity severity) {
        int count = Collections.frequency(severities, severity);
        String noun = DiagnosticPrinter.nameOf(severity);
        return count == 0 ? "no " + noun + "s" : Words.count(count, noun);
    }

    /** Writes what is still to be written, and returns the exit code. */
    ExitCode finish(Console console) {
        if (!isText()) {
            JsonObject root = new JsonObject();
            root.add("diagnostics", entries);
            console.print(new GsonBuilder()
                            .setPrettyPrinting()
                            .disableHtmlEscaping()
                            .create()
                            .toJson(root) + "\n");
        }
        return severities.contains(Severity.ERROR) ? ExitCode.BAD_FILE : ExitCode.DONE;
    }

    private static JsonObject json(String file, Diagnostic diagnostic) {
        JsonObject entry = new JsonObject();
        entry.addProperty("file", file);
        entry.addProperty("line", Math.max(1, diagnostic.range().line()));
        entry.addProperty("column", Math.max(1, diagnostic.range().column()));
        entry.addProperty("severity", DiagnosticPrinter.nameOf(diagnostic.severity()));
        entry.addProperty("code", diagnostic.code());
        entry.addProperty("message", diagnostic.message());
        entry.addProperty("remedy", diagnostic.remedy());
        return entry;
    }
}
