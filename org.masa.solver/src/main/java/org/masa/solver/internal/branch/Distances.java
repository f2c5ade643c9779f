package org.masa.solver.internal.branch;

import java.util.Arrays;

/** The longest path between every two points, kept up to date as lags are added. */
final class Distances {
    /** Stands for no path; far enough from overflow to be added to. */
    private static final long NONE = Long.MIN_VALUE / 4;

    private final int points;
    private final long[] lengths;

    Distances(int points) {
        this.points = points;
        lengths = new long[points * points];
        Arrays.fill(lengths, NONE);
        for (int point = 0; point < points; point++) {
            lengths[point * points + point] = 0;
        }
    }

    Distances(Distances other) {
        points = other.points;
        lengths = other.lengths.clone();
    }

    /** The least time from one point to another; hugely negative if nothing ties them. */
    long between(int from, int to) {
        return lengths[from * points + to];
    }

    /** Returns false, and changes nothing, if the lag contradicts the others. */
    boolean add(int from, int to, long min) {
        if (between(to, from) + min > 0) {
            return false;
        }
        for (int before = 0; before < points; before++) {
            long reach = between(before, from) + min;
            if (between(before, from) == NONE || reach <= between(before, to)) {
                continue;
            }
            for (int after = 0; after < points; after++) {
                if (between(to, after) != NONE) {
                    lengths[before * points + after] = Math.max(between(before, after), reach + between(to, after));
                }
            }
        }
        return true;
    }
}
