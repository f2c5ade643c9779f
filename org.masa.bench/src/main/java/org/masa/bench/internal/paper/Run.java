package org.masa.bench.internal.paper;

import java.lang.management.ManagementFactory;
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
 * @param seconds for a method of the paper its processor time, which other work hardly changes; else by the clock
 * @param capped whether the work limit may have changed its plan; for auto, whether it ended without a proof
 */
record Run(OptionalDouble cycleTime, double seconds, boolean capped) {
    static Run of(Optional<Plan> plan, double seconds, boolean capped) {
        return new Run(
                plan.stream().mapToDouble(found -> found.cycleTime() / 1e3).findAny(), seconds, capped);
    }

    /** Runs one of the paper's methods as the paper does: with no bound that could stop it before it converges. */
    static Run converged(Line line, Options options, int passes) {
        double start = threadSeconds();
        Budget budget = new Budget(options, 0);
        // No phase gets a smaller share, so a run that ends before this was cut short nowhere.
        double firstCut = budget.remaining() * PaperSearch.PHASE_TWO_SHARE;
        LineModel model = new LineModel(line);
        Incumbent incumbent = new Incumbent(Objective.CycleTime.of(model), standing -> {});
        PaperSearch.runAsPublished(options.method(), model, budget, incumbent, passes);
        double seconds = threadSeconds() - start;
        boolean capped = budget.now() >= firstCut;
        return of(incumbent.close().best().map(best -> Plans.checked(model, line, best)), seconds, capped);
    }

    private static double threadSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
