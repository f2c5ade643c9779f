package org.masa.solver.internal.learn;

import java.util.List;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.search.Budget;

/** Applies all rules to the trail until none has more to say. The cheap ones come first. */
final class Propagation {
    private static final int VISITS_PER_EVENT = 12;

    enum Outcome {
        SETTLED,
        CONFLICT,
        /** The budget is over or the trail is full. A later run goes on from there. */
        PAUSED
    }

    final Clauses clauses;
    final Arcs arcs;
    final List<Load> loads;
    final List<Capacity> capacities;

    private final Encoding encoding;
    private final Trail trail;
    private final Work work;

    /** The first event that the clauses and arcs have not seen. */
    private int next;

    Propagation(Encoding encoding, CrewBounds bounds, Crew crew, Work work) {
        this.encoding = encoding;
        this.work = work;
        trail = encoding.trail;
        clauses = new Clauses(trail, work);
        arcs = new Arcs(trail, encoding.lags, work);
        loads = Load.all(encoding, bounds, crew, work);
        capacities = Capacity.all(encoding, crew, work);
    }

    /** Comes before the first run. Returns false on a conflict. */
    boolean start() {
        return encoding.clauses.stream().allMatch(clauses::require) && arcs.start();
    }

    Outcome run(Budget budget) {
        do {
            for (; next < trail.size; next++) {
                if (trail.isFull() || (work.isDue() && work.exhausts(budget))) {
                    return Outcome.PAUSED;
                }
                work.add(VISITS_PER_EVENT);
                if (!clauses.propagate(next) || !arcs.propagate(next)) {
                    return Outcome.CONFLICT;
                }
            }
            if (trail.level == 0) {
                trail.dropFacts();
                next = 0;
            }
            if (!applyCostlyRules()) {
                return Outcome.CONFLICT;
            }
        } while (next < trail.size);
        return Outcome.SETTLED;
    }

    /** Stops at the first that raises a bound. */
    private boolean applyCostlyRules() {
        for (int i = 0; i < loads.size() && next == trail.size; i++) {
            work.add(2L * encoding.ways.length);
            if (!loads.get(i).propagate()) {
                return false;
            }
        }
        for (int i = 0; i < capacities.size() && next == trail.size; i++) {
            if (!capacities.get(i).propagate()) {
                return false;
            }
        }
        return true;
    }

    void backtrack(int level) {
        trail.backtrack(level);
        next = Math.min(next, trail.size);
    }
}
