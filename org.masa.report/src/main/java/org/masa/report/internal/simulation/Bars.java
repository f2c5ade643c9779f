package org.masa.report.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import org.masa.solver.Distribution;

/**
 * The one scale of several histograms. A bar holds the times above its start, up to and with its end. The takt is the end
 * of a bar, so that each bar either meets it or does not.
 *
 * @param from where the first bar starts
 */
public record Bars(long from, long width, int count) {
    /** A takt more spreads away than this would squeeze the bars into a corner, so it is left out. */
    private static final int MOST_SPREADS = 2;

    /** Returns at most {@code most} bars, which span these distributions and other times. */
    public static Bars of(List<Distribution> distributions, List<Long> marks, OptionalLong takt, int most) {
        LongSummaryStatistics times = new LongSummaryStatistics();
        for (Distribution distribution : distributions) {
            times.accept(distribution.shortest());
            times.accept(distribution.longest());
        }
        marks.forEach(times::accept);
        long reach = Math.max(MOST_SPREADS * (times.getMax() - times.getMin()), times.getMax() / 4);
        takt.stream()
                .filter(time -> time >= times.getMin() - reach && time <= times.getMax() + reach)
                .forEach(times);
        if (times.getMax() == times.getMin()) {
            // A bar that filled the scale would look like a spread.
            long only = times.getMax();
            times.accept(only - only / 10);
            times.accept(only + only / 10);
        }
        long width = (times.getMax() - times.getMin()) / (most - 3) + 1;
        long edge = takt.orElse(0);
        long from = edge + Math.floorDiv(times.getMin() - 1 - edge, width) * width;
        return new Bars(from, width, (int) ((times.getMax() - from) / width) + 1);
    }

    public long end(int bar) {
        return from + (bar + 1) * width;
    }

    public long to() {
        return end(count - 1);
    }

    public boolean shows(long time) {
        return time >= from && time <= to();
    }

    /** Returns each bar's height, with 1 for the highest. A bin is shared out over the bars that it spans. */
    public double[] heights(Distribution distribution) {
        double[] cycles = new double[count];
        for (Distribution.Bin bin : distribution.bins()) {
            double perMilli = (double) bin.cycles() / (double) (bin.longest() - bin.shortest() + 1);
            for (long time = bin.shortest(); time <= bin.longest(); ) {
                int bar = (int) ((time - 1 - from) / width);
                long next = Math.min(bin.longest(), end(bar)) + 1;
                cycles[bar] += perMilli * (double) (next - time);
                time = next;
            }
        }
        double highest = Arrays.stream(cycles).max().orElseThrow();
        return Arrays.stream(cycles).map(own -> own / highest).toArray();
    }
}
