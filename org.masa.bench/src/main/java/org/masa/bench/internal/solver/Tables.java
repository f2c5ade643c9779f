package org.masa.bench.internal.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The benchmark's rows, in Markdown. A figure that was not measured is left blank. */
final class Tables {
    static final String HEAD =
            head("Line", "Run", "Status", "Value", "Bound", "Gap", "Seconds", "First plan (s)", "Peak (MB)");
    static final String SUMMARY_HEAD = head(
            "Run",
            "Proven",
            "With a plan",
            "Mean value",
            "Mean proven gap",
            "Worst",
            "Geometric mean (s)",
            "Mean first plan (s)",
            "Latest",
            "Peak (MB)");

    private Tables() {}

    static String row(String line, String run, Measurement measured) {
        return cells(
                line,
                run,
                measured.status().name().toLowerCase(Locale.ROOT),
                exact(measured.value()),
                exact(measured.bound()),
                format("%.2f%%", measured.gap()),
                format("%.3f", measured.seconds()),
                format("%.2f", measured.firstPlan()),
                format("%.0f", measured.peakMegabytes()));
    }

    /** A run without a proof counts with its time limit. */
    static String summary(String run, double limit, List<Measurement> all) {
        double meanLog =
                mean(all, measured -> Math.log(measured.isProven() ? Math.min(limit, measured.seconds()) : limit));
        return cells(
                run,
                all.stream().filter(Measurement::isProven).count() + " of " + all.size(),
                Long.toString(known(all, Measurement::value).count()),
                format("%.1f", mean(all, Measurement::value)),
                format("%.2f%%", mean(all, Measurement::gap)),
                format("%.2f%%", most(all, Measurement::gap)),
                format("%.3f", Math.exp(meanLog)),
                format("%.2f", mean(all, Measurement::firstPlan)),
                format("%.2f", most(all, Measurement::firstPlan)),
                format("%.0f", most(all, Measurement::peakMegabytes)));
    }

    private static double mean(List<Measurement> all, ToDoubleFunction<Measurement> figure) {
        return known(all, figure).average().orElse(Double.NaN);
    }

    private static double most(List<Measurement> all, ToDoubleFunction<Measurement> figure) {
        return known(all, figure).max().orElse(Double.NaN);
    }

    private static DoubleStream known(List<Measurement> all, ToDoubleFunction<Measurement> figure) {
        return all.stream().mapToDouble(figure).filter(value -> !Double.isNaN(value));
    }

    private static String exact(double value) {
        return Double.isNaN(value)
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String format(String pattern, double value) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, pattern, value);
    }

    private static String head(String... titles) {
        return cells(titles) + "\n" + "|---".repeat(titles.length) + "|";
    }

    private static String cells(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
    }
}
