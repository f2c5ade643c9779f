package org.masa.solver;

import java.util.List;

/**
 * How a time fell over the cycles of a simulation, in milliseconds.
 *
 * @param mean exact for these cycles
 * @param bins narrow ranges of times, from short to long; none is empty
 */
public record Distribution(double mean, List<Bin> bins) {
    /**
     * The cycles whose time lies above that of the bin before.
     *
     * @param shortest the shortest time among them
     * @param longest the longest
     * @param cycles how many they are
     */
    public record Bin(long shortest, long longest, long cycles) {}

    /** Checks that there is a bin. */
    public Distribution {
        bins = List.copyOf(bins);
        Checks.require(!bins.isEmpty(), "A distribution has no cycle.");
    }

    /** Returns the shortest time that occurred. */
    public long shortest() {
        return bins.get(0).shortest();
    }

    /** Returns the longest time that occurred. */
    public long longest() {
        return bins.get(bins.size() - 1).longest();
    }

    /** Returns a time that occurred and that at least so many percent of the cycles meet: the least, to within a bin. */
    public long percentile(int percent) {
        Checks.require(percent >= 0 && percent <= 100, "A percentile is %d; use 0 to 100.", percent);
        long missing = percent * bins.stream().mapToLong(Bin::cycles).sum();
        for (Bin bin : bins) {
            missing -= 100 * bin.cycles();
            if (missing <= 0) {
                return bin.longest();
            }
        }
        return longest();
    }
}
