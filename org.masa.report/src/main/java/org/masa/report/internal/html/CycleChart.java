package org.masa.report.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.masa.report.internal.simulation.Bars;
import org.masa.report.internal.simulation.Outlook;
import org.masa.solver.Distribution;

/** The histogram of the line's cycle time, with flags for the plan, the takt and the percentiles. */
record CycleChart(HistogramAxis axis, HistogramAxis.Shape shape, List<Flag> flags) {
    private static final int MOST_BARS = 64;
    private static final int ROW_HEIGHT = 17;

    /** From here on, a label goes to the left of its pole. */
    private static final double RIGHT_PART = 0.6;

    /** Each has a row of its own, so that no two labels meet at any width. */
    record Flag(String kind, String at, int top, String label, String value, boolean leftwards) {}

    private record Moment(String kind, long time, String label, String value) {}

    static CycleChart of(Outlook outlook) {
        Distribution cycleTime = outlook.simulation().cycleTime();
        Bars bars = Bars.of(List.of(cycleTime), List.of(outlook.planned()), outlook.takt(), MOST_BARS);
        HistogramAxis axis = new HistogramAxis(outlook, bars);
        List<Moment> moments = new ArrayList<>();
        moments.add(new Moment("plan", outlook.planned(), "Plan", outlook.time(outlook.planned())));
        outlook.takt().stream()
                .filter(bars::shows)
                .forEach(takt -> moments.add(new Moment("takt", takt, "Takt", outlook.time(takt))));
        for (int percent : List.of(95, 99)) {
            long time = cycleTime.percentile(percent);
            moments.add(new Moment(
                    "percentile",
                    time,
                    percent + "% within",
                    outlook.estimates().atMost(time)));
        }
        // The outer flags fly highest, so that their labels pass over the inner poles.
        moments.sort(Comparator.comparingDouble(moment -> {
            double position = axis.position(moment.time());
            return position < RIGHT_PART ? position : 2 - position;
        }));
        List<Flag> flags = new ArrayList<>();
        for (Moment moment : moments) {
            flags.add(new Flag(
                    moment.kind(),
                    axis.at(moment.time()),
                    ROW_HEIGHT * flags.size(),
                    moment.label(),
                    moment.value(),
                    axis.position(moment.time()) >= RIGHT_PART));
        }
        return new CycleChart(axis, axis.shape(cycleTime), flags);
    }
}
