package org.masa.bench.internal.paper;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.masa.solver.Method;

/**
 * A row of the paper's Table 1. As there, a plan counts as better than a failure.
 *
 * @param reductions in percent of the second method's cycle time, where both have a plan and the first is better
 */
record Comparison(int better, int same, int worse, List<Double> reductions, int firstFailures, int secondFailures) {
    static Comparison of(List<Problem> problems, Method first, Method second) {
        int better = 0;
        int same = 0;
        int worse = 0;
        List<Double> reductions = new ArrayList<>();
        for (Problem problem : problems) {
            double own = problem.run(first).cycleTime().orElse(Double.POSITIVE_INFINITY);
            double other = problem.run(second).cycleTime().orElse(Double.POSITIVE_INFINITY);
            better += own < other ? 1 : 0;
            worse += own > other ? 1 : 0;
            same += own == other && Double.isFinite(own) ? 1 : 0;
            if (own < other && Double.isFinite(other)) {
                reductions.add(100 * (1 - own / other));
            }
        }
        return new Comparison(better, same, worse, reductions, failures(problems, first), failures(problems, second));
    }

    /** The mean and the sample standard deviation. */
    String reduction() {
        if (reductions.isEmpty()) {
            return "–";
        }
        double mean = meanReduction();
        double squares = reductions.stream()
                .mapToDouble(value -> (value - mean) * (value - mean))
                .sum();
        return String.format(
                Locale.ROOT, "%.1f ± %.1f%%", mean, Math.sqrt(squares / Math.max(1, reductions.size() - 1)));
    }

    /** Better and worse, then the mean and the largest reduction if there is one. */
    String brief() {
        return better + ":" + worse + (reductions.isEmpty() ? "" : ", " + meanAndLargest(reductions));
    }

    /** Of some percentages; there must be one. */
    static String meanAndLargest(List<Double> values) {
        DoubleSummaryStatistics all =
                values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        return String.format(Locale.ROOT, "%.1f%% (%.1f)", all.getAverage(), all.getMax());
    }

    private double meanReduction() {
        return reductions.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    static int failures(List<Problem> problems, Method method) {
        return (int) problems.stream()
                .map(problem -> problem.run(method).cycleTime())
                .filter(OptionalDouble::isEmpty)
                .count();
    }
}
