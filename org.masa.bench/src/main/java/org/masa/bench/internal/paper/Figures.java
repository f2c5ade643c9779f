package org.masa.bench.internal.paper;

import java.io.IOException;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;
import org.masa.bench.internal.Charts;

/** The paper's Figures 2 and 3, as SVG. */
final class Figures {
    private Figures() {}

    static String quality(List<Problem> problems) throws IOException {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        Problem.byScenario(problems).forEach((scenario, group) -> {
            Problem.METHODS.forEach(
                    method -> data.addValue(Problem.meanCycleTime(group, method), Problem.label(method), scenario));
            data.addValue(Problem.meanBound(group), "proven bound", scenario);
        });
        return Charts.svg(bars("Figure 2: solution quality", "Mean cycle time (s)", data));
    }

    static String speed(List<Problem> problems) throws IOException {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        Problem.byScenario(problems)
                .forEach((scenario, group) -> Problem.PAPERS_METHODS.forEach(
                        method -> data.addValue(Problem.meanSeconds(group, method), Problem.label(method), scenario)));
        return Charts.svg(bars("Figure 3: computation speed", "Mean processor time (s)", data));
    }

    private static JFreeChart bars(String title, String axis, DefaultCategoryDataset data) {
        JFreeChart chart = Charts.plain(ChartFactory.createBarChart(title, "Scenario", axis, data));
        CategoryPlot plot = chart.getCategoryPlot();
        plot.setOutlineVisible(false);
        plot.getDomainAxis().setLowerMargin(0.01);
        plot.getDomainAxis().setUpperMargin(0.01);
        ((NumberAxis) plot.getRangeAxis()).setNumberFormatOverride(NumberFormat.getInstance(Locale.ROOT));
        BarRenderer renderer = (BarRenderer) plot.getRenderer();
        renderer.setItemMargin(0.05);
        for (int series = 0; series < data.getRowCount(); series++) {
            renderer.setSeriesPaint(series, Charts.colour(series));
        }
        return chart;
    }
}
