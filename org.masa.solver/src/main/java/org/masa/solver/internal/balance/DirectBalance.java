package org.masa.solver.internal.balance;

import org.masa.solver.internal.bound.BalanceBound;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.sat.DirectSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;

/**
 * The method {@code direct} for free tasks. A greedy solution comes first, since the model's time axis and windows are
 * only as tight as the cycle time that it starts from.
 */
public final class DirectBalance {
    private DirectBalance() {}

    public static void run(BalanceModel line, Budget budget, Incumbent incumbent) {
        Crew agents = incumbent.objective().goal(0).agents();
        Budget share = Tidying.leaveTime(budget);
        incumbent.raiseCycleTimeBound(BalanceBound.of(line, agents));
        if (!incumbent.standing().isProven() && !share.isOver()) {
            incumbent.enterPhase("one CP-SAT model");
            Graph graph = line.graph();
            Estimates estimates = new Estimates(line, agents);
            FirstLayout.of(graph, estimates, agents, true)
                    .flatMap(layout -> FirstLayout.solution(graph, estimates, layout))
                    .or(() -> FirstLayout.crowded(graph, estimates, agents, share))
                    .ifPresent(incumbent::offer);
            DirectSearch.run(line, share, incumbent, budget.threads());
        }
        Tidying.run(line, budget, incumbent);
    }
}
