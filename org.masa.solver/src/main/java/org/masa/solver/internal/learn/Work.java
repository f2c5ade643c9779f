package org.masa.solver.internal.learn;

import org.masa.solver.internal.search.Budget;

/** Counts the steps of one search, until they are charged to a budget. */
final class Work {
    private static final double SECONDS_PER_VISIT = 3e-9;
    private static final int VISITS_PER_CHARGE = 100;
    private static final int VISITS_BETWEEN_CHECKS = 1 << 18;

    private long visits;
    private long charged;

    void add(long more) {
        visits += more;
    }

    /** Whether it is time to look at the budget. */
    boolean isDue() {
        return visits - charged > VISITS_BETWEEN_CHECKS;
    }

    void charge(Budget budget) {
        budget.charge((double) (visits - charged + VISITS_PER_CHARGE) * SECONDS_PER_VISIT);
        charged = visits;
    }

    /** Charges first. */
    boolean exhausts(Budget budget) {
        charge(budget);
        return budget.isOver();
    }
}
