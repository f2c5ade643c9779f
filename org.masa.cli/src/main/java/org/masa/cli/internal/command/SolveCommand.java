package org.masa.cli.internal.command;

import java.util.Optional;
import java.util.function.Function;
import org.masa.cli.internal.io.Failure;
import org.masa.report.Report;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Balance, place, assign and schedule for the shortest cycle time.")
final class SolveCommand extends SearchCommand {
    @Option(
            names = {"-m", "--method"},
            paramLabel = "METHOD",
            description =
                    "auto (default), masa, a-milp, hc-r, hc-s or direct. Free tasks, teams and tools need auto or direct.")
    private Method method = Method.AUTO;

    @Override
    Function<Options, SearchOutcome> search(Line line) {
        return options -> outcome(line, solve(line, options.withMethod(method)));
    }

    private Result solve(Line line, Options options) {
        try {
            return Masa.solve(line, options);
        } catch (IllegalArgumentException refused) {
            // Only the paper's methods refuse a line; from the others, this is a fault.
            if (method == Method.AUTO || method == Method.DIRECT) {
                throw refused;
            }
            throw Failure.wrongCall(String.valueOf(refused.getMessage()));
        }
    }

    @Override
    Optional<SearchOutcome> salvage(Line line, Result soFar) {
        return Optional.of(outcome(line, soFar));
    }

    private static SearchOutcome outcome(Line line, Result result) {
        return new SearchOutcome(result.status(), Report.of(line, result));
    }
}
