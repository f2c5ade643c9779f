package org.masa.solver;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;

/**
 * The cycle time with one more and one fewer agent of each type.
 *
 * @param base the line as it is
 * @param variants for each type in order: one fewer (unless its count is 0), then one more
 * @param ending why the search ended
 * @param solveTime the wall time for all of it
 */
public record WhatIf(Result base, List<Variant> variants, Ending ending, Duration solveTime) {
    /** Copies the list. */
    public WhatIf {
        variants = List.copyOf(variants);
    }

    /**
     * The line with one count changed.
     *
     * @param type the type whose count differs
     * @param count its count here
     * @param status what is known; optimal and infeasible are proven
     * @param cycleTime of the best checked plan, in milliseconds; present when the status is optimal or feasible
     * @param lowerBound no plan has a shorter cycle time; 0 when the status is infeasible
     */
    public record Variant(String type, int count, Status status, OptionalLong cycleTime, long lowerBound) {}
}
