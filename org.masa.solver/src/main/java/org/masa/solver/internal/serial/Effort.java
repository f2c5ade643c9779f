package org.masa.solver.internal.serial;

import java.util.function.BooleanSupplier;
import org.masa.solver.internal.search.Budget;

/** Counts the steps of one search, charges them to the budget, and says when to stop listing loads. */
final class Effort {
    private static final double SECONDS_PER_STEP = 3e-8;
    private static final long STEPS_PER_LOOK = 1 << 13;

    long steps;
    private final Budget budget;
    private final BooleanSupplier isMoot;
    private long charged;
    private long limit;
    private boolean hasCut;
    private boolean isOver;

    Effort(Budget budget, BooleanSupplier isMoot) {
        this.budget = budget;
        this.isMoot = isMoot;
    }

    /** Allows so many steps from now, and forgets earlier cuts. */
    void allow(long more) {
        limit = steps + more;
        hasCut = false;
    }

    /** Returns false if no step is left, which cuts the list short. */
    boolean step() {
        hasCut |= ++steps > limit || isOver();
        return !hasCut;
    }

    /** Work that does not count against the allowance. */
    void spend(long more) {
        steps += more;
        limit += more;
    }

    boolean hasCut() {
        return hasCut;
    }

    /** Whether the budget is over, or the answer is no longer of use. */
    boolean isOver() {
        if (steps - charged >= STEPS_PER_LOOK) {
            settle();
            isOver |= budget.isOver() || isMoot.getAsBoolean();
        }
        return isOver;
    }

    void settle() {
        budget.charge((double) (steps - charged) * SECONDS_PER_STEP);
        charged = steps;
    }
}
