package org.masa.solver.internal.model;

import java.util.Arrays;
import org.masa.solver.CrewLimit;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Limits;

/**
 * All crew limits of one workplace, merged. A minimum may exceed its maximum, and then no crew is allowed.
 *
 * @param min the fewest of each type
 * @param max the most of each type
 * @param minSize the fewest in all
 * @param maxSize the most in all
 */
public record CrewLimits(Crew min, Crew max, int minSize, int maxSize) {
    static CrewLimits of(Workplace workplace, Demands demands, Statements statements) {
        int[] min = new int[demands.typeCount()];
        int[] max = new int[demands.typeCount()];
        Arrays.fill(max, Limits.COUNT);
        int minSize = 0;
        int maxSize = Integer.MAX_VALUE;
        for (CrewLimit limit : workplace.crewLimits()) {
            if (!statements.has(limit)) {
                continue;
            }
            if (limit.type().isPresent()) {
                int type = demands.indexOf(limit.type().get());
                min[type] = Math.max(min[type], limit.min());
                max[type] = Math.min(max[type], limit.max());
            } else {
                minSize = Math.max(minSize, limit.min());
                maxSize = Math.min(maxSize, limit.max());
            }
        }
        return new CrewLimits(Crew.of(min), Crew.of(max), minSize, maxSize);
    }

    public boolean allow(Crew crew) {
        return crew.size() >= minSize && crew.size() <= maxSize && min.fitsIn(crew) && crew.fitsIn(max);
    }
}
