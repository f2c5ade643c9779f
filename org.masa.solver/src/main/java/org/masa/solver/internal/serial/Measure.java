package org.masa.solver.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A weight for each job, such that no load weighs more than the capacity. All weights together bound the stations. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Measure(long[] weights, long capacity) {
    private static final int MOST_PARTS = 12;
    private static final int THRESHOLDS = 24;
    private static final int KEPT = 3;

    /** The strongest of Fekete and Schepers' dual feasible functions, for times within a positive cycle time. */
    static List<Measure> strongest(long[] times, long cycleTime) {
        List<Measure> kept = new ArrayList<>();
        for (int parts = 2; parts <= MOST_PARTS; parts++) {
            keep(inParts(times, cycleTime, parts), kept);
        }
        long[] sorted = times.clone();
        Arrays.sort(sorted);
        int large = 0;
        while (large < sorted.length && 2 * sorted[sorted.length - 1 - large] > cycleTime) {
            large++;
        }
        for (int at = sorted.length - large; at < sorted.length; at += 1 + large / THRESHOLDS) {
            keep(withoutSmall(times, cycleTime, cycleTime - sorted[at] + 1), kept);
        }
        return kept;
    }

    /** A job counts for the whole parts of the cycle time that it exceeds, of which a load has one less than all. */
    private static Measure inParts(long[] times, long cycleTime, int parts) {
        long[] weights = new long[times.length];
        for (int job = 0; job < times.length; job++) {
            long whole = times[job] * parts / cycleTime;
            weights[job] = whole * (times[job] * parts == whole * cycleTime ? parts - 1 : parts);
        }
        return new Measure(weights, (long) parts * (parts - 1));
    }

    /** Jobs below a time count for nothing, and those that leave room only for them count for a whole station. */
    private static Measure withoutSmall(long[] times, long cycleTime, long least) {
        long[] weights = new long[times.length];
        for (int job = 0; job < times.length; job++) {
            weights[job] = times[job] > cycleTime - least ? cycleTime : times[job] < least ? 0 : times[job];
        }
        return new Measure(weights, cycleTime);
    }

    private static void keep(Measure measure, List<Measure> kept) {
        double stations = measure.stations();
        int at = kept.size();
        while (at > 0 && kept.get(at - 1).stations() < stations) {
            at--;
        }
        kept.add(at, measure);
        if (kept.size() > KEPT) {
            kept.remove(KEPT);
        }
    }

    long total() {
        long total = 0;
        for (long weight : weights) {
            total += weight;
        }
        return total;
    }

    /** Only for comparing measures: it is rounded. */
    double stations() {
        return (double) total() / (double) capacity;
    }
}
