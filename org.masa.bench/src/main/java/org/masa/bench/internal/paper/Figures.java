package org.masa.bench.internal.paper;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringWriter;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.DefaultCategoryDataset;

/** The paper's Figures 2 and 3, as SVG. */
final class Figures {
    private static final Dimension SIZE = new Dimension(900, 380);
    /** Okabe and Ito's colours, which colour-blind readers can tell apart; the last is for the optimum. */
    private static final List<Integer> COLOURS = List.of(0xE69F00, 0xCC79A7, 0x56B4E9, 0x0072B2, 0x009E73, 0x333333);

    private Figures() {}

    static String quality(List<Problem> problems) throws IOException {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        Problem.byScenario(problems).forEach((scenario, group) -> {
            Problem.METHODS.forEach(method ->
                    data.addValue(Problem.meanCycleTime(group, method), Problem.label(method), scenario.name()));
            data.addValue(Problem.meanBound(group), "proven optimum", scenario.name());
        });
        return svg(bars("Figure 2: solution quality", "Mean cycle time (s)", data));
    }

    static String speed(List<Problem> problems) throws IOException {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        Problem.byScenario(problems)
                .forEach((scenario, group) -> Problem.METHODS.forEach(method ->
                        data.addValue(Problem.meanSeconds(group, method), Problem.label(method), scenario.name())));
        return svg(bars("Figure 3: computation speed", "Mean time to solve (s)", data));
    }

    private static JFreeChart bars(String title, String axis, DefaultCategoryDataset data) {
        JFreeChart chart = ChartFactory.createBarChart(title, "Scenario", axis, data);
        StandardChartTheme theme = new StandardChartTheme("plain");
        theme.setExtraLargeFont(new Font(Font.SANS_SERIF, Font.BOLD, 16));
        theme.setLargeFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
        theme.setRegularFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
        theme.setPlotBackgroundPaint(Color.WHITE);
        theme.setRangeGridlinePaint(Color.GRAY);
        theme.setBarPainter(new StandardBarPainter());
        theme.setAxisOffset(RectangleInsets.ZERO_INSETS);
        theme.apply(chart);
        chart.setPadding(new RectangleInsets(8, 8, 8, 8));
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 16));
        CategoryPlot plot = chart.getCategoryPlot();
        plot.setOutlineVisible(false);
        plot.getDomainAxis().setLowerMargin(0.01);
        plot.getDomainAxis().setUpperMargin(0.01);
        ((NumberAxis) plot.getRangeAxis()).setNumberFormatOverride(NumberFormat.getInstance(Locale.ROOT));
        BarRenderer renderer = (BarRenderer) plot.getRenderer();
        renderer.setItemMargin(0.05);
        for (int series = 0; series < data.getRowCount(); series++) {
            renderer.setSeriesPaint(series, new Color(COLOURS.get(series)));
        }
        return chart;
    }

    private static String svg(JFreeChart chart) throws IOException {
        SVGGraphics2D canvas;
        try {
            canvas = new SVGGraphics2D(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException noXml) {
            throw new IllegalStateException(noXml);
        }
        canvas.setSVGCanvasSize(SIZE);
        chart.draw(canvas, new Rectangle(SIZE));
        StringWriter text = new StringWriter();
        canvas.stream(text, false);
        return text.toString();
    }
}
