package org.masa.cli.internal.command;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.DiagnosticPrinter;
import org.masa.cli.internal.io.ExitCode;
import org.masa.dsl.Diagnostic;
import org.masa.dsl.Diagnostic.Severity;
import org.masa.report.Format;
import picocli.CommandLine.Option;

/** Gathers the diagnostics of a command that judges files, and writes them as its {@code --format} says. */
final class DiagnosticReport {
    private final Console console;
    private final List<InFile> gathered = new ArrayList<>();

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            completionCandidates = Choices.OfDiagnosticFormat.class,
            converter = Choices.OfDiagnosticFormat.class,
            description = "text (default) on standard error, or json on standard output.")
    private Format format = Format.TEXT;

    private record InFile(String file, Diagnostic diagnostic) {}

    DiagnosticReport(Console console) {
        this.console = console;
    }

    void add(String file, String text, List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            gathered.add(new InFile(file, diagnostic));
        }
        if (isText()) {
            new DiagnosticPrinter(console, file, text).print(diagnostics);
        }
    }

    boolean isText() {
        return format == Format.TEXT;
    }

    int count(Severity severity) {
        int count = 0;
        for (InFile entry : gathered) {
            count += entry.diagnostic().severity() == severity ? 1 : 0;
        }
        return count;
    }

    /** Writes what is still to be written, and returns the exit code. */
    int finish() {
        if (!isText()) {
            JsonArray entries = new JsonArray();
            gathered.forEach(entry -> entries.add(json(entry.file(), entry.diagnostic())));
            JsonObject root = new JsonObject();
            root.add("diagnostics", entries);
            console.print(new GsonBuilder()
                            .setPrettyPrinting()
                            .disableHtmlEscaping()
                            .create()
                            .toJson(root) + "\n");
        }
        return (count(Severity.ERROR) == 0 ? ExitCode.DONE : ExitCode.BAD_FILE).value();
    }

    /** Returns words such as "1 error" or "no warnings". */
    static String counted(int count, String noun) {
        return (count == 0 ? "no" : Integer.toString(count)) + " " + noun + (count == 1 ? "" : "s");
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
