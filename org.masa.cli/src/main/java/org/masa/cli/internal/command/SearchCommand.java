package org.masa.cli.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.Output;
import org.masa.report.Format;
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
        source.printWarnings();

        return console.interruption().defer(() -> {
            RunningSearch running = new RunningSearch(console, line.unit(), soFar -> salvage(line, soFar));
            SearchOutcome outcome = running.run(options, search);
            // These errors are proofs that the file has no plan; another count or mix may have cured them.
            if (outcome.status() == Status.INFEASIBLE
                    && line.types().equals(source.line().get().types())
                    && line.mix() == source.line().get().mix()
                    && line.products().equals(source.line().get().products())
                    && line.rows().equals(source.line().get().rows())) {
                source.printErrors();
            }
            write(console, outcome, output);
            Optional<Failure> failure = running.failure();
            if (failure.isPresent()) {
                console.note("masa: the search broke off; the plan is the best that it had found");
                throw failure.get();
            }
            return exitCode(console, outcome);
        });
    }

    private void write(Console console, SearchOutcome outcome, Output output) {
        Format format = reporting.format();
        String text = outcome.report().render(format);
        String summary = "masa: " + outcome.report().summary();
        Optional<Path> target = output.file();
        if (target.isEmpty()) {
            console.print(text);
            if (!outcome.hasPlan() && format != Format.TEXT) {
                console.note(summary);
            }
        } else if (!outcome.hasPlan() && output.holdsEarlierContent()) {
            console.print(format == Format.JSON ? text : outcome.report().text());
            console.note("masa: there is no plan to write, so '" + target.get() + "' is left as it was");
        } else {
            writeFile(console, output, text);
            if (!outcome.hasPlan() || console.isTerminal()) {
                console.note(summary + "\nmasa: wrote '" + target.get() + "'");
            }
        }
    }

    /** A disk may fill up during a long search, whose answer must not be lost. */
    private static void writeFile(Console console, Output output, String text) {
        try {
            output.write(text);
        } catch (Failure unwritable) {
            console.print(text);
            console.note("masa: the answer went to standard output instead of the file");
            throw unwritable;
        }
    }

    private static ExitCode exitCode(Console console, SearchOutcome outcome) {
        if (console.interruption().cancellation().isCancelled()) {
            return ExitCode.INTERRUPTED;
        }
        return switch (outcome.status()) {
            case OPTIMAL, FEASIBLE -> ExitCode.DONE;
            case INFEASIBLE -> ExitCode.INFEASIBLE;
            case UNKNOWN -> ExitCode.UNKNOWN;
        };
    }
}
