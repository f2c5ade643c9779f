package org.masa.bench.internal;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;

/** The look of the docs' charts, and their SVG. */
public final class Charts {
    private static final Dimension SIZE = new Dimension(900, 380);
    /** Okabe and Ito's colours, which colour-blind readers can tell apart, and a dark grey. */
    private static final List<Integer> COLOURS = List.of(0xE69F00, 0xCC79A7, 0x56B4E9, 0x0072B2, 0x009E73, 0x333333);

    private Charts() {}

    public static Color colour(int series) {
        return new Color(COLOURS.get(series % COLOURS.size()));
    }

    public static JFreeChart plain(JFreeChart chart) {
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
        return chart;
    }

    public static String svg(JFreeChart chart) throws IOException {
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
