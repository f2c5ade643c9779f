package org.masa.cli.internal.command;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.Input;
import org.masa.cli.internal.io.Output;
import org.masa.dsl.internal.formatting.LineWriter;
import org.masa.importer.internal.DecimalMark;
import org.masa.importer.internal.ImportException;
import org.masa.importer.internal.ImportMessage;
import org.masa.importer.internal.ImportOptions;
import org.masa.importer.internal.Imported;
import org.masa.importer.internal.Importer;
import org.masa.importer.internal.SourceFormat;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Write a .line file from a task table or a shop benchmark.")
final class ImportCommand implements Subcommand {
    private static final int MOST_ERRORS = 20;

    @Parameters(paramLabel = "FILE", description = "A CSV or xlsx table, or a shop file; - is standard input.")
    private Path file = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "What the file holds: table, fjsp, jobshop or openshop. Default: the one that fits.")
    private @Nullable SourceFormat format;

    @Mixin
    private CountOption counts = new CountOption();

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description =
                    "ms, s, min or h: the line's unit, and that of times without one. Default: a header's, else s.")
    private @Nullable String unit;

    @Option(
            names = "--ignore",
            paramLabel = "COLUMN",
            description = "Leave out a column, by header or letter. Repeatable.")
    private List<String> ignored = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, where several hold a task table.")
    private @Nullable String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "SIGN",
            description = "point or comma: what comes before a table's decimals.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "A text file's encoding, such as Shift_JIS. Default: Unicode or windows-1252, as it fits.")
    private @Nullable String encoding;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the line here, not to standard output.")
    private @Nullable Path outputFile;

    @Override
    public ExitCode run(Console console) {
        ImportOptions options = new ImportOptions(
                Optional.ofNullable(format),
                Optional.ofNullable(unit).map(ImportCommand::unitOf),
                counts.counts(),
                ignored,
                Optional.ofNullable(sheet),
                Optional.ofNullable(decimalMark),
                Optional.ofNullable(encoding).map(ImportCommand::charsetOf),
                java.util.Map.of(),
                java.util.OptionalInt.empty(),
                Optional.empty(),
                false);
        Input input = Input.read(console, file);
        Output output = Output.to(console, outputFile, input);
        Imported imported;
        try {
            String fileName =
                    input.path().map(Path::getFileName).map(Path::toString).orElse("Imported");
            imported = Importer.read(fileName, input.bytes(), options);
        } catch (ImportException refused) {
            printErrors(console, input, refused.errors());
            return ExitCode.BAD_FILE;
        }
        requireKnownTypes(options, imported.line());
        imported.notes().forEach(note -> console.note(note.placeIn(input.name()) + ": info: " + note.text()));
        output.write(LineWriter.write(imported.line()));
        return ExitCode.DONE;
    }

    private static Unit unitOf(String symbol) {
        return Unit.ofSymbol(symbol.toLowerCase(Locale.ROOT))
                .orElseThrow(
                        () -> Failure.wrongCall("'" + symbol + "' is no unit of time.\nGive --unit ms, s, min or h."));
    }

    private static Charset charsetOf(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw Failure.wrongCall(
                    "'" + name + "' is no known encoding.\nGive one such as windows-1251 or Shift_JIS.");
        }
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
