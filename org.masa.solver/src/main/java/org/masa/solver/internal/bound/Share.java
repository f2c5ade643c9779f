package org.masa.solver.internal.bound;

import java.util.BitSet;

/**
 * Work that only these types can do, wherever its tasks go. Times are in milliseconds.
 *
 * @param count how many such agents exist
 * @param room how many the crew limits allow in all workplaces together
 * @param roomOfOne the most that they allow in one
 */
public record Share(BitSet types, long work, long count, long room, long roomOfOne) {
    public long agentsFor(long cycleTime) {
        return ceilDiv(work, cycleTime);
    }

    /** If they all were as roomy as the roomiest. */
    public long workplacesFor(long cycleTime) {
        return ceilDiv(agentsFor(cycleTime), roomOfOne);
    }

    /** The most that can be at work. */
    public long agents() {
        return Math.min(count, room);
    }

    /** No cycle is shorter. */
    public long time() {
        return ceilDiv(work, agents());
    }

    /** Counts a divisor of 0 as 1, which only weakens a bound. */
    static long ceilDiv(long dividend, long divisor) {
        return (dividend + Math.max(1, divisor) - 1) / Math.max(1, divisor);
    }
}
