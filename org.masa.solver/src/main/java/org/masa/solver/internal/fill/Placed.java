package org.masa.solver.internal.fill;

import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Mode;

/** An activity with its mode and its times, in a list that leads back through those placed earlier in its workplace. */
record Placed(
        Mode mode,
        long start,
        long end,
        int spot,
        int reach,
        @Nullable Placed previous) {
    static @Nullable Placed find(@Nullable Placed last, int activity) {
        Placed placed = last;
        while (placed != null && placed.mode.task() != activity) {
            placed = placed.previous;
        }
        return placed;
    }
}
