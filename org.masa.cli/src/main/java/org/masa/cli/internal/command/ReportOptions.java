package org.masa.cli.internal.command;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.Input;
import org.masa.cli.internal.io.Output;
import org.masa.report.Format;
import org.masa.report.Report;
import picocli.CommandLine.Option;

/** The options that say in which form and where an answer is written. */
final class ReportOptions {
    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text, json, csv or html. Default: as the output's name ends, else text.")
    private @Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, and not to standard output.")
    private @Nullable Path output;

    Format format() {
        if (format != null) {
            return format;
        }
        String name = String.valueOf(output).toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".json" -> Format.JSON;
            case ".csv" -> Format.CSV;
            case ".html", ".htm" -> Format.HTML;
            default -> Format.TEXT;
        };
    }

    Output output(Console console, Input... inputs) {
        return Output.to(console, output, inputs);
    }

    /** An answer without a plan never replaces an earlier one. */
    void write(Console console, Output to, SearchOutcome outcome) {
        Report report = outcome.report();
        if (outcome.hasPlan()) {
            write(console, to, report.render(format()), report.summary());
        } else if (to.holdsEarlierContent()) {
            console.print(format() == Format.JSON ? report.json() : report.text());
            console.note("masa: there is no plan to write, so '" + output + "' is left as it was");
        } else {
            deliver(console, to, report.render(format()));
            if (to.file().isPresent() || format() != Format.TEXT) {
                announce(console, to, report.summary());
            }
        }
    }

    void write(Console console, Output to, String text, String summary) {
        deliver(console, to, text);
        if (to.file().isPresent() && console.isTerminal()) {
            announce(console, to, summary);
        }
    }

    private static void announce(Console console, Output to, String summary) {
        console.note("masa: " + summary
                + to.file().map(file -> "\nmasa: wrote '" + file + "'").orElse(""));
    }

    /** A disk may fill up during a long search, whose answer must not be lost. */
    private static void deliver(Console console, Output to, String text) {
        try {
            to.write(text);
        } catch (Failure unwritable) {
            if (to.file().isPresent()) {
                console.print(text);
                console.note("masa: the answer went to standard output instead of the file");
            }
            throw unwritable;
        }
    }
}
