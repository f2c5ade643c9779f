package org.masa.bench.internal.solver;

import java.awt.BasicStroke;
import java.io.IOException;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.masa.bench.internal.Charts;

/** Each run's best plan and proven bound over time, on its first line. */
final class ProgressPlot {
    private static final BasicStroke SOLID = new BasicStroke(2);
    private static final BasicStroke DASHED =
            new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);

    private ProgressPlot() {}

    static String svg(Map<String, List<Measurement>> results) throws IOException {
        XYSeriesCollection data = new XYSeriesCollection();
        results.forEach((run, measurements) -> {
            Measurement measured = measurements.get(0);
            XYSeries plans = new XYSeries(run + ": plan");
            XYSeries bounds = new XYSeries(run + ": bound");
            Measurement.Point last = new Measurement.Point(measured.seconds(), measured.value(), measured.bound());
            Stream.concat(measured.trace().stream(), Stream.of(last)).forEach(point -> {
                plans.add(point.seconds(), point.cycleTime());
                bounds.add(point.seconds(), point.bound());
            });
            data.addSeries(plans);
            data.addSeries(bounds);
        });
        LogAxis time = new LogAxis("Seconds");
        time.setNumberFormatOverride(NumberFormat.getInstance(Locale.ROOT));
        time.setTickUnit(new NumberTickUnit(1));
        NumberAxis cycleTime = new NumberAxis("Cycle time (s)");
        cycleTime.setAutoRangeIncludesZero(false);
        cycleTime.setNumberFormatOverride(NumberFormat.getInstance(Locale.ROOT));
        XYStepRenderer renderer = new XYStepRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        JFreeChart chart = Charts.plain(
                new JFreeChart("Best plan and proven bound over time", new XYPlot(data, time, cycleTime, renderer)));
        for (int series = 0; series < data.getSeriesCount(); series++) {
            renderer.setSeriesPaint(series, Charts.colour(series / 2 * 3));
            renderer.setSeriesStroke(series, series % 2 == 0 ? SOLID : DASHED);
        }
        return Charts.svg(chart);
    }
}
