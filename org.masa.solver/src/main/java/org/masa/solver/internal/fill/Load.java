package org.masa.solver.internal.fill;

import org.jspecify.annotations.Nullable;

/** The activities placed so far in the workplace after a prefix, in the order of their starts. */
final class Load {
    final Prefix prefix;
    final @Nullable Placed last;
    final long[] done;
    /** Hashes of the activities that are done, and of that with the modes here. */
    final long doneKey;

    final long modeKey;
    final int[] available;
    /** For each of those, the earliest start that its lags allow, or {@link Starts#NEVER}. */
    final long[] ready;
    /** When each agent is free, type by type and earliest first. None is before the latest start. */
    final long[] free;
    /** The tasks that end after the latest start. */
    final Placed[] running;
    /** How many more activities must be done here. */
    final int owed;
    /** The prefix's score, less the value of the activities here. */
    final double base;

    Load(
            Prefix prefix,
            @Nullable Placed last,
            long[] done,
            long doneKey,
            long modeKey,
            int[] available,
            long[] ready,
            long[] free,
            Placed[] running,
            int owed,
            double base) {
        this.prefix = prefix;
        this.last = last;
        this.done = done;
        this.doneKey = doneKey;
        this.modeKey = modeKey;
        this.available = available;
        this.ready = ready;
        this.free = free;
        this.running = running;
        this.owed = owed;
        this.base = base;
    }
}
