package org.masa.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongPredicate;
import org.masa.report.internal.simulation.Bars;
import org.masa.report.internal.simulation.Outlook;
import org.masa.solver.Distribution;
import org.masa.solver.Unit;
import org.masa.solver.internal.Times;

/** Draws histograms on one scale. Unlike a {@link TimeAxis}, it spans only the times that occur. */
record HistogramAxis(Outlook outlook, Bars bars) {
    private static final int MOST_TICKS = 9;

    /** In hundredths of a chart's height, so that a rare cycle still shows. */
    private static final int LOWEST_BAR = 2;

    /** Paths in a box of 10 for each bar by 100: the bars that meet the takt, and those past it. */
    record Shape(int width, String within, String past) {}

    String at(long millis) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * position(millis));
    }

    double position(long millis) {
        return (double) (millis - bars.from()) / (double) (bars.to() - bars.from());
    }

    /** Is empty if the takt is not on the scale. */
    String takt() {
        return outlook.takt().stream()
                .filter(bars::shows)
                .mapToObj(this::at)
                .findAny()
                .orElse("");
    }

    List<TimeAxis.Tick> ticks() {
        Unit unit = outlook.line().unit();
        long step = TimeAxis.roundStep((double) (bars.to() - bars.from()) / MOST_TICKS, unit);
        List<TimeAxis.Tick> ticks = new ArrayList<>();
        for (long index = Math.max(0, Math.floorDiv(bars.from(), step) + 1); index * step <= bars.to(); index++) {
            long time = index * step;
            ticks.add(new TimeAxis.Tick(at(time), Times.number(time, unit), index % 2 == 1 ? "odd" : "even"));
        }
        return ticks;
    }

    Shape shape(Distribution distribution) {
        double[] heights = bars.heights(distribution);
        long takt = outlook.takt().orElse(Long.MAX_VALUE);
        return new Shape(10 * bars.count(), path(heights, end -> end <= takt), path(heights, end -> end > takt));
    }

    private String path(double[] heights, LongPredicate ends) {
        StringBuilder path = new StringBuilder();
        for (int bar = 0; bar < heights.length; bar++) {
            if (heights[bar] > 0 && ends.test(bars.end(bar))) {
                long top = 100 - Math.max(LOWEST_BAR, Math.round(100 * heights[bar]));
                path.append('M')
                        .append(10 * bar + 1)
                        .append(" 100V")
                        .append(top)
                        .append("h8V100");
            }
        }
        return path.toString();
    }
}
