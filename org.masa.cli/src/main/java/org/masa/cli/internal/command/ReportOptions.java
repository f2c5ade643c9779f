package org.masa.cli.internal.command;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.Input;
import org.masa.cli.internal.io.Output;
import org.masa.report.Format;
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

    Output output(Console console, Input input) {
        return Output.to(console, output, input);
    }
}
