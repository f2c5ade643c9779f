package org.masa.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.DiagnosticPrinter;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.Input;
import org.masa.cli.internal.io.Output;
import org.masa.dsl.LineFile;
import org.masa.dsl.internal.formatting.LineFormatter;
import org.masa.dsl.internal.text.Decoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Lay .line files out in the standard way.")
final class FormatCommand implements Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The files to rewrite. - formats standard input to standard output.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing; name the files that would change, and fail if any would.")
    private boolean check;

    @Override
    public ExitCode run(Console console) {
        boolean allWell = true;
        for (Path file : files) {
            try {
                allWell &= format(console, Input.read(console, file));
            } catch (Failure failure) {
                console.report(failure);
                allWell = false;
            }
        }
        return allWell ? ExitCode.DONE : ExitCode.BAD_FILE;
    }

    private boolean format(Console console, Input input) {
        Decoder.Decoded saved = input.decode("format");
        String formatted =
                LineFormatter.format(saved.text()).orElseThrow(() -> malformed(console, input, saved.text()));
        boolean changes = !formatted.equals(saved.text());
        if (check) {
            if (changes) {
                console.note(input.name() + " is not formatted.");
            }
            return !changes;
        }
        if (input.path().isEmpty()) {
            console.print(formatted);
        } else if (changes) {
            Output.to(console, input.path().get()).write(formatted, saved::encode);
        }
        return true;
    }

    private static Failure malformed(Console console, Input input, String text) {
        new DiagnosticPrinter(console, input.name(), text)
                .print(LineFile.parse(input.name(), text).diagnostics());
        return Failure.badFile("'" + input.name() + "' is left as it is.\nCorrect the errors above, then format it.");
    }
}
