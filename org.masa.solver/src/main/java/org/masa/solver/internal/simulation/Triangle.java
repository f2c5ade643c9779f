package org.masa.solver.internal.simulation;

import java.util.SplittableRandom;

/** The triangular distribution of a time, in milliseconds. */
record Triangle(long shortest, long peak, long longest) {
    boolean varies() {
        return longest > shortest;
    }

    long draw(SplittableRandom random) {
        if (!varies()) {
            return shortest;
        }
        double range = (double) (longest - shortest);
        double rise = (double) (peak - shortest);
        double position = random.nextDouble() * range;
        return position < rise
                ? shortest + Math.round(Math.sqrt(position * rise))
                : longest - Math.round(Math.sqrt((range - position) * (range - rise)));
    }

    double mean() {
        return (double) (shortest + peak + longest) / 3;
    }

    double variance() {
        double range = (double) (longest - shortest);
        double rise = (double) (peak - shortest);
        return (range * range + rise * rise - range * rise) / 18;
    }
}
