package org.masa.solver.internal.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.masa.solver.internal.bound.Workload;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;

/** Lists the smallest crews that may bring a workplace within a cycle time. Every crew that does contains one of them. */
final class Frontier {
    private static final int MOST_VISITS = 6000;
    private static final double SECONDS_PER_VISIT = 3e-6;

    private Frontier() {}

    /** Grows crews from the minimum, each only in ways that can remove what rules it out. Empty if there are too many. */
    static Optional<List<Crew>> of(Ledger ledger, Goal goal, Budget budget) {
        CrewLimits limits = ledger.workplace().crewLimits();
        Crew largest = ledger.workplace().largestCrew(goal.agents());
        List<Crew> found = new ArrayList<>();
        Set<Crew> seen = new HashSet<>();
        Deque<Crew> open = new ArrayDeque<>(List.of(limits.min()));
        while (!open.isEmpty()) {
            Crew crew = open.remove();
            if (!crew.fitsIn(largest)
                    || limits.sizeOf(crew) > limits.maxSize()
                    || !seen.add(crew)
                    || containsAny(crew, found)) {
                continue;
            }
            budget.charge(SECONDS_PER_VISIT);
            if (seen.size() > MOST_VISITS || budget.isOver()) {
                return Optional.empty();
            }
            if (limits.sizeOf(crew) >= limits.minSize() && ledger.bound(crew) <= goal.cycleTime()) {
                found.removeIf(crew::fitsIn);
                found.add(crew);
            } else {
                open.addAll(remedies(ledger, crew, Math.min(goal.cycleTime(), ledger.horizon())));
            }
        }
        return Optional.of(found);
    }

    private static boolean containsAny(Crew crew, List<Crew> smaller) {
        for (Crew other : smaller) {
            if (other.fitsIn(crew)) {
                return true;
            }
        }
        return false;
    }

    /** Any larger crew that is not ruled out for the same reason contains one of these. */
    private static List<Crew> remedies(Ledger ledger, Crew crew, long cycleTime) {
        List<Crew> remedies = new ArrayList<>();
        int uncovered = ledger.workplace().uncoveredTask(crew);
        if (uncovered >= 0) {
            for (Mode mode : ledger.workplace().modes(uncovered)) {
                remedies.add(mode.demand().addedTo(crew));
            }
            return remedies;
        }
        Optional<Crew> refuted = ledger.refutedAround(crew, cycleTime);
        boolean tooLong = ledger.bounds().paths(crew).bound() > cycleTime;
        Workload workload = ledger.bounds().workload(crew);
        for (int type = 0; type < crew.typeCount(); type++) {
            if (refuted.isPresent()) {
                remedies.add(crew.with(type, refuted.get().get(type) + 1));
            } else if (crew.get(type) < ledger.workplace().largestDemand().get(type)
                    || (!tooLong && (workload.bound() <= cycleTime || workload.weight(type) > 0))) {
                remedies.add(crew.plus(type, 1));
            }
        }
        return remedies;
    }
}
