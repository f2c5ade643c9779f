package org.masa.solver.internal.balance;

import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;

/** The last step of every method for free tasks: prefers fewer moves and more even loads. */
final class Tidying {
    private static final double SHARE = 0.03;
    private static final double LEAST_SECONDS = 0.15;
    private static final double MOST_SECONDS = 1;

    private Tidying() {}

    /** The part of a budget that the search before this step may spend. */
    static Budget leaveTime(Budget budget) {
        double seconds = budget.remaining();
        return budget.slice(seconds - Math.min(MOST_SECONDS, seconds * SHARE));
    }

    static void run(BalanceModel line, Budget budget, Incumbent incumbent) {
        arrangeEmptyWorkplaces(line, incumbent);
        Solution best = incumbent.standing().best().orElse(null);
        if (best == null || budget.isOver()) {
            return;
        }
        boolean hasMoves = line.moves(best) > 0;
        if (hasMoves || !isEven(best)) {
            incumbent.enterPhase("evening out the loads");
            Estimates estimates =
                    new Estimates(line, incumbent.objective().goal(0).agents());
            // Moves cost the user something. Even loads alone are not worth much of a wait after a quick proof.
            double seconds = hasMoves ? MOST_SECONDS : Math.max(LEAST_SECONDS, budget.now() / 4);
            Evening.run(line.graph(), estimates, incumbent, budget.slice(Math.min(MOST_SECONDS, seconds)));
            arrangeEmptyWorkplaces(line, incumbent);
        }
    }

    private static void arrangeEmptyWorkplaces(BalanceModel line, Incumbent incumbent) {
        incumbent.standing().best().ifPresent(best -> {
            Solution arranged = EmptyWorkplaces.arranged(line, best);
            if (!arranged.equals(best)) {
                incumbent.prefer(arranged);
            }
        });
    }

    /** Whether the makespans are within one step, as close as any can be that share out the same work. */
    private static boolean isEven(Solution solution) {
        long cycleTime = solution.cycleTime();
        return solution.schedules().stream().allMatch(schedule -> schedule.makespan() >= cycleTime - 1);
    }
}
