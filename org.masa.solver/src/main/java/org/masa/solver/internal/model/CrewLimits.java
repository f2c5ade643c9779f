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
 * @param counted one of each type that counts towards the size, as tools do not
 */
public record CrewLimits(Crew min, Crew max, int minSize, int maxSize, Crew counted) {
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
        return new CrewLimits(Crew.of(min), Crew.of(max), minSize, maxSize, demands.labour());
    }

    public int sizeOf(Crew crew) {
        long size = 0;
        for (int type = 0; type < crew.typeCount(); type++) {
            size += counted.has(type) ? crew.get(type) : 0;
        }
        return (int) Math.min(Integer.MAX_VALUE, size);
    }

    public int sizeOf(Demand demand) {
        int size = 0;
        for (int kind = 0; kind < demand.kinds(); kind++) {
            size += counted.has(demand.type(kind)) ? demand.count(kind) : 0;
        }
        return size;
    }

    public boolean allow(Crew crew) {
        int size = sizeOf(crew);
        return size >= minSize && size <= maxSize && min.fitsIn(crew) && crew.fitsIn(max);
    }

    /** Whether the maximums leave room for a demand. */
    public boolean admit(Demand demand) {
        return demand.fitsIn(max) && sizeOf(demand) <= maxSize;
    }

    /** How many more agents of a type a crew may get before it is too large in all. */
    public int room(Crew crew, int type) {
        return counted.has(type) ? maxSize - sizeOf(crew) : Integer.MAX_VALUE;
    }

    /** Of each type, the most of the available agents that are allowed, and are of use or fill a minimum. */
    Crew largest(Crew available, Crew useful) {
        int[] most = new int[available.typeCount()];
        for (int type = 0; type < most.length; type++) {
            int wanted = Math.max(useful.get(type), Math.max(min.get(type), counted.has(type) ? minSize : 0));
            int allowed = Math.min(max.get(type), counted.has(type) ? maxSize : Integer.MAX_VALUE);
            most[type] = Math.min(available.get(type), Math.min(wanted, allowed));
        }
        return Crew.of(most);
    }
}
