package org.masa.solver.internal.search;

import java.util.Optional;
import org.masa.solver.Status;
import org.masa.solver.internal.model.Solution;

/**
 * Where a search stands at one moment.
 *
 * @param value of the best solution; {@code Long.MAX_VALUE} without one
 * @param bound no solution has a lower value; {@code Long.MAX_VALUE} when there is none at all
 */
public record Standing(String phase, Optional<Solution> best, long value, long bound) {
    public boolean isProven() {
        return bound >= value;
    }

    public Status status() {
        if (best.isPresent()) {
            return isProven() ? Status.OPTIMAL : Status.FEASIBLE;
        }
        return isProven() ? Status.INFEASIBLE : Status.UNKNOWN;
    }
}
