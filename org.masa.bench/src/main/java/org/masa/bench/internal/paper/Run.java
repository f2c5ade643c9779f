package org.masa.bench.internal.paper;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.masa.solver.Line;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.internal.answer.Plans;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.paper.PaperSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;

/**
 * One method on one problem.
 *
 * @param cycleTime in seconds, of a checked plan; empty if the method failed
 * @param capped whether the time limit ended it
 */
record Run(OptionalDouble cycleTime, double seconds, boolean capped) {
    static Run of(Optional<Plan> plan, Duration time, boolean capped) {
        return new Run(
                plan.stream().mapToDouble(found -> found.cycleTime() / 1e3).findAny(), time.toNanos() / 1e9, capped);
    }

    /** Runs one of the paper's methods as the paper does: with no bound that could stop it before it converges. */
    static Run converged(Line line, Options options) {
        Budget budget = new Budget(options, 0);
        LineModel model = new LineModel(line);
        Incumbent incumbent = new Incumbent(Objective.CycleTime.of(model), standing -> {});
        PaperSearch.run(options.method(), model, budget, incumbent);
        boolean capped = budget.isOver();
        return of(incumbent.close().best().map(best -> Plans.checked(model, line, best)), budget.wallTime(), capped);
    }
}
