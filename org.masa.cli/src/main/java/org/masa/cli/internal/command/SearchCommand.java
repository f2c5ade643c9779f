package org.masa.cli.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Output;
import org.masa.solver.Line;
import org.masa.solver.Options;
import org.masa.solver.Result;
import org.masa.solver.Status;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What the commands that search have in common: read a line, search, and write the answer. */
abstract class SearchCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "The .line file, or - for standard input.")
    private Path file = Path.of("-");

    @Mixin
    private SearchLimits limits = new SearchLimits();

    @Mixin
    private LineChanges changes = new LineChanges();

    @Mixin
    private ReportOptions reporting = new ReportOptions();

    /** Returns the search that answers this command's question about a line. */
    abstract Function<Options, SearchOutcome> search(Line line);

    /** Returns the answer to give if the search breaks off after it has reported this result. */
    Optional<SearchOutcome> salvage(Line line, Result soFar) {
        return Optional.empty();
    }

    /** Whether the call replaces the file's takt. */
    boolean hasOwnTakt() {
        return false;
    }

    @Override
    public ExitCode run(Console console) {
        Options options = limits.options();
        LineSource source = LineSource.read(console, file);
        if (source.line().isEmpty()) {
            source.printErrors();
            return ExitCode.BAD_FILE;
        }
        Line line = changes.applyTo(source.line().get(), console);
        Function<Options, SearchOutcome> search = search(line);
        Output output = reporting.output(console, source.input());
        source.printWarnings(hasOwnTakt());

        return console.interruption().defer(() -> {
            RunningSearch<SearchOutcome> running =
                    new RunningSearch<>(console, line.unit(), soFar -> salvage(line, soFar));
            SearchOutcome outcome = running.run(options, search);
            if (outcome.status() == Status.INFEASIBLE) {
                source.printProofsFor(line);
            }
            reporting.write(console, output, outcome);
            running.throwIfBrokenOff();
            return exitCode(console, outcome.status());
        });
    }

    static ExitCode exitCode(Console console, Status status) {
        if (console.interruption().cancellation().isCancelled()) {
            return ExitCode.INTERRUPTED;
        }
        return switch (status) {
            case OPTIMAL, FEASIBLE -> ExitCode.DONE;
            case INFEASIBLE -> ExitCode.INFEASIBLE;
            case UNKNOWN -> ExitCode.UNKNOWN;
        };
    }
}
