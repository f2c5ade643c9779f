package org.masa.cli.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.Input;
import org.masa.cli.internal.io.Output;
import org.masa.cli.internal.io.StatusLine;
import org.masa.report.Report;
import org.masa.report.SimulationReport;
import org.masa.report.internal.simulation.Estimates;
import org.masa.solver.Durations;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.Replays;
import org.masa.solver.Result;
import org.masa.solver.Simulation;
import org.masa.solver.SimulationOptions;
import org.masa.solver.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Replay a plan with random times and products, to see how often it meets the takt.",
        footer = {
            "",
            "Without a PLAN, the line is solved first. So that every run finds the same plan, that search counts work"
                    + " and not time, on one thread, unless you ask otherwise. --seed changes only the draws, and"
                    + " --durations only the plan."
        })
final class SimulateCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The .line file, or - for standard input.")
    private Path lineFile = Path.of("-");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PLAN",
            description = "The plan as JSON, or - for standard input. Default: solve the line.")
    private @Nullable Path planFile;

    @Option(names = "--cycles", paramLabel = "N", description = "How many cycles to replay. Default: 10000.")
    private long cycles = SimulationOptions.defaults().cycles();

    @Option(
            names = "--takt",
            paramLabel = "TIME",
            description = "Such as 75, in the file's unit, or 1.5h. Default: the file's takt.")
    private @Nullable String takt;

    @Mixin
    private SearchLimits limits = new SearchLimits();

    @Mixin
    private LineChanges changes = new LineChanges();

    @Mixin
    private ReportOptions reporting = new ReportOptions();

    @Override
    public ExitCode run(Console console) {
        Input.requireNotBothStandard(lineFile, planFile);
        SimulationOptions options = options(console);
        LineSource source = LineSource.read(console, lineFile);
        if (source.line().isEmpty()) {
            source.printErrors();
            return ExitCode.BAD_FILE;
        }
        Line changed = changes.applyKeepingRanges(source.line().get(), console);
        Line line = takt == null ? changed : changed.withTakt(StaffCommand.parseTakt(takt, changed));
        if (planFile == null) {
            Output output = reporting.output(console, source.input());
            source.printWarnings(takt != null);
            return console.interruption().defer(() -> solveAndSimulate(source, line, options, output));
        }
        Input input = Input.read(console, planFile);
        Output output = reporting.output(console, source.input(), input);
        source.printWarnings(takt != null);
        Plan plan = GivenPlan.read(console, input, line);
        if (limits.areGiven() || changes.durations() != Durations.RANGE) {
            console.note("masa: with a plan given, --durations and the search's limits change nothing");
        }
        return console.interruption().defer(() -> simulate(console, line, plan, options, output));
    }

    private SimulationOptions options(Console console) {
        SimulationOptions options = SimulationOptions.defaults()
                .withSeed(limits.options().seed())
                .withCancellation(console.interruption().cancellation());
        try {
            return options.withCycles(cycles);
        } catch (IllegalArgumentException outOfRange) {
            throw Failure.wrongCall(String.valueOf(outOfRange.getMessage()));
        }
    }

    private ExitCode solveAndSimulate(LineSource source, Line line, SimulationOptions options, Output output) {
        Console console = source.console();
        Line solved = line.withDurations(changes.durations());
        // With one plan for all seeds, their results differ by no more than the sampling error.
        Options search = limits.repeatableOptions().withSeed(Options.defaults().seed());
        RunningSearch<Result> running = new RunningSearch<>(console, line.unit(), Optional::of);
        Result result = running.run(search, watched -> Masa.solve(solved, watched));
        Report report = Report.of(solved, result);
        if (result.plan().isEmpty()) {
            if (result.status() == Status.INFEASIBLE) {
                source.printProofsFor(solved);
            }
            console.note("masa: there is no plan to simulate");
            reporting.write(console, output, new SearchOutcome(result.status(), report));
            return SearchCommand.exitCode(console, result.status());
        }
        if (result.status() != Status.OPTIMAL) {
            console.note("masa: the plan is the best found, and a longer search may give a better one");
        }
        if (!limits.repeats(result.ending())) {
            console.note("masa: another run may find another plan, and so other figures;"
                    + " give a plan, or --work-limit without --time-limit");
        }
        ExitCode exitCode = simulate(console, line, result.plan().get(), options, output);
        running.throwIfBrokenOff();
        return exitCode;
    }

    private ExitCode simulate(Console console, Line line, Plan plan, SimulationOptions options, Output output) {
        Simulation simulation;
        try (StatusLine status = new StatusLine(console)) {
            simulation = Replays.simulate(line, plan, options.withListener(done -> status.show(progress(done))));
        }
        if (simulation.stopped()) {
            console.note("masa: stopped after " + progress(simulation.cycles()) + "; the figures rest on those");
        }
        SimulationReport report = SimulationReport.of(line, simulation);
        reporting.write(console, output, report.render(reporting.format()), report.summary());
        return options.cancellation().isCancelled() ? ExitCode.INTERRUPTED : ExitCode.DONE;
    }

    private String progress(long done) {
        return Estimates.count(done) + " of " + Estimates.count(cycles) + " cycles";
    }
}
