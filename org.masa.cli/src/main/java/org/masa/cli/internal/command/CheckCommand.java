package org.masa.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.dsl.Diagnostic.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Report errors and warnings.")
final class CheckCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .line file, or - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private DiagnosticReport report = new DiagnosticReport();

    @Override
    public ExitCode run(Console console) {
        for (Path file : files) {
            LineSource source = LineSource.read(console, file);
            report.add(source, source.file().diagnostics());
        }
        if (report.isText() && console.isTerminal()) {
            console.note("masa: " + report.counted(Severity.ERROR) + ", " + report.counted(Severity.WARNING));
        }
        return report.finish(console);
    }
}
