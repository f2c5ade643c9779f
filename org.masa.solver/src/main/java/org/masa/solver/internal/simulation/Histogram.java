package org.masa.solver.internal.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.masa.solver.Distribution;

/** Counts times of a known range in a fixed number of bins. Each bin keeps its extremes, so a time that recurs is exact. */
final class Histogram {
    private final long least;
    private final long width;
    private final long[] counts;
    private final long[] shortest;
    private final long[] longest;
    private long count;

    /** Of the times above {@link #least}, so that a time that never varies has an exact mean. */
    private double sum;

    Histogram(long least, long most, int mostBins) {
        this.least = least;
        width = (most - least) / mostBins + 1;
        counts = new long[(int) ((most - least) / width) + 1];
        shortest = new long[counts.length];
        Arrays.fill(shortest, Long.MAX_VALUE);
        longest = new long[counts.length];
    }

    void add(long time) {
        int bin = (int) ((time - least) / width);
        counts[bin]++;
        longest[bin] = Math.max(longest[bin], time);
        shortest[bin] = Math.min(shortest[bin], time);
        sum += (double) (time - least);
        count++;
    }

    Distribution distribution() {
        return new Distribution(
                (double) least + sum / (double) count,
                IntStream.range(0, counts.length)
                        .filter(bin -> counts[bin] > 0)
                        .mapToObj(bin -> new Distribution.Bin(shortest[bin], longest[bin], counts[bin]))
                        .toList());
    }
}
