package org.masa.solver.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.search.Budget;

/** Frees agents that the cycle time does not need, as far as a quick look finds them. */
final class Trim {
    private static final double EFFORT = 0.5;

    private Trim() {}

    static void run(SharedSearch shared, SplittableRandom random) {
        Optional<Solution> best = shared.standing().best();
        if (best.isEmpty()) {
            return;
        }
        shared.recordBest();
        long cycleTime = shared.goal(shared.standing().value()).cycleTime();
        List<Crew> crews = new ArrayList<>(best.get().crews());
        for (int workplace = 0; workplace < crews.size(); workplace++) {
            Ledger ledger = shared.ledgers().get(workplace);

            for (int type = 0; type < shared.line().typeCount(); type++) {
                for (int leaving = Math.max(1, crews.get(workplace).get(type) / 4); leaving > 0; ) {
                    Crew smaller = crews.get(workplace).plus(type, -leaving);
                    if (reaches(ledger, smaller, cycleTime, shared.budget(), random)) {
                        crews.set(workplace, smaller);
                    } else {
                        leaving /= 2;
                    }
                }
            }
        }
        shared.harvest(crews);
    }

    private static boolean reaches(Ledger ledger, Crew crew, long cycleTime, Budget budget, SplittableRandom random) {
        if (!ledger.workplace().crewLimits().allow(crew)) {
            return false;
        }
        if (ledger.makespan(crew) > cycleTime
                && !budget.isOver()
                && ledger.bound(crew) <= cycleTime
                && ledger.trial(crew).failures() == 0) {
            Attempts.glance(ledger, crew, cycleTime, EFFORT, budget, random.nextLong());
        }
        return ledger.makespan(crew) <= cycleTime;
    }
}
