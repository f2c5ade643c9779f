package org.masa.cli.internal.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.Input;
import org.masa.cli.internal.io.Output;
import org.masa.cli.internal.io.ShellText;
import org.masa.dsl.internal.formatting.LineWriter;
import org.masa.importer.internal.Importer;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.ImportMessage;
import org.masa.importer.internal.outcome.Imported;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import", description = "Write a .line file from a task table or a benchmark file.")
final class ImportCommand implements Subcommand {
    private static final int MOST_ERRORS = 20;

    @Parameters(paramLabel = "FILE", description = "A CSV or xlsx table, or a benchmark file; - is standard input.")
    private Path file = Path.of("");

    @Mixin
    private ImportFlags flags = new ImportFlags();

    @Option(
            names = "--describe",
            description = "Write the table's columns and their roles as JSON, in place of the line.")
    private boolean describes;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the line here, not to standard output.")
    private @Nullable Path outputFile;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public ExitCode run(Console console) {
        ImportOptions options = flags.options();
        Input input = Input.read(console, file);
        Output output = Output.to(console, outputFile, input);
        String fileName =
                input.path().map(Path::getFileName).map(Path::toString).orElse("Imported");
        try {
            if (describes) {
                output.write(OutlineJson.of(Importer.outline(fileName, input.bytes(), options)));
                return ExitCode.DONE;
            }
            Imported imported = Importer.read(fileName, input.bytes(), options);
            requireKnownTypes(options, imported.line());
            imported.notes()
                    .forEach(note -> console.note(note.placeIn(input.name())
                            + (note.isWarning() ? ": warning: " : ": info: ")
                            + note.text()));
            if (!imported.asProducts().isEmpty()) {
                console.note("This reads the columns as products:\n  " + commandWith(imported.asProducts()));
            }
            output.write(LineWriter.write(imported.line()));
            return ExitCode.DONE;
        } catch (ImportException refused) {
            printErrors(console, input, refused.errors());
            refused.headers().ifPresent(console::note);
            if (!refused.remedy().isEmpty()) {
                console.note("If this is what you mean, it works:\n  " + commandWith(refused.remedy()));
            }
            return ExitCode.BAD_FILE;
        }
    }

    private String commandWith(List<Flag> remedy) {
        List<String> words = new ArrayList<>(List.of("masa"));
        words.addAll(Objects.requireNonNull(spec)
                .root()
                .commandLine()
                .getParseResult()
                .originalArgs());
        words.addAll(
                words.contains("--") ? words.indexOf("--") : words.size(),
                remedy.stream().flatMap(flag -> flag.words().stream()).toList());
        return ShellText.command(words, File.separatorChar == '\\');
    }

    private static void requireKnownTypes(ImportOptions options, Line line) {
        List<String> unknown = options.unknownTypes(line);
        if (!unknown.isEmpty()) {
            throw Failure.wrongCall(
                    "--count names '" + unknown.get(0) + "', which is no agent type of the file.\nIts types are "
                            + line.types().stream().map(AgentType::name).collect(Collectors.joining(", ")) + ".");
        }
    }

    private static void printErrors(Console console, Input input, List<ImportMessage> errors) {
        errors.stream()
                .limit(MOST_ERRORS)
                .forEach(error -> console.note(error.placeIn(input.name()) + ": error: " + error.text() + " [import]"));
        if (errors.size() > MOST_ERRORS) {
            console.note("These are the first " + MOST_ERRORS + " of " + errors.size() + " errors.");
        }
    }
}
