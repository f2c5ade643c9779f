package org.masa.cli.internal.command;

import java.util.Optional;
import java.util.function.Function;
import org.masa.report.Report;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Place, assign and schedule for the shortest cycle time.")
final class SolveCommand extends SearchCommand {
    @Option(
            names = {"-m", "--method"},
            paramLabel = "METHOD",
            description = "auto (default), masa, a-milp, hc-r, hc-s or direct.")
    private Method method = Method.AUTO;

    @Override
    Function<Options, SearchOutcome> search(Line line) {
        return options -> outcome(line, Masa.solve(line, options.withMethod(method)));
    }

    @Override
    Optional<SearchOutcome> salvage(Line line, Result soFar) {
        return Optional.of(outcome(line, soFar));
    }

    private static SearchOutcome outcome(Line line, Result result) {
        return new SearchOutcome(result.status(), Report.of(line, result));
    }
}
