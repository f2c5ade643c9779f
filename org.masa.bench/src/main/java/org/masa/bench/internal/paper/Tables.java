package org.masa.bench.internal.paper;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.masa.solver.Method;

/** The results as Markdown. */
final class Tables {
    private final List<Problem> problems;
    private final StringBuilder text = new StringBuilder();

    private Tables(List<Problem> problems) {
        this.problems = problems;
    }

    static String of(List<Problem> problems, Duration cap) {
        Tables tables = new Tables(problems);
        tables.conditions(cap);
        tables.comparisons();
        tables.gaps();
        return tables.text.toString();
    }

    private void conditions(Duration cap) {
        List<String> capped = new ArrayList<>();
        for (Problem problem : problems) {
            Problem.METHODS.stream()
                    .filter(method -> problem.run(method).capped())
                    .forEach(method -> capped.add(Problem.label(method) + " on " + problem.name()));
        }
        long proven = problems.stream()
                .filter(problem -> problem.gap(Method.AUTO).orElse(1) == 0)
                .count();
        text.append(String.format(
                Locale.ROOT,
                "%d lines; the optimum is proven for %d, and for any other its bound stands in. Runs capped at %d s: %s.\n",
                problems.size(),
                proven,
                cap.toSeconds(),
                capped.isEmpty() ? "none" : String.join(", ", capped)));
    }

    private void comparisons() {
        header(
                "**Table 1.** The first method against the second, with the paper's figures in brackets.",
                List.of("Comparison", "Better", "Cycle time reduced, where better", "Same", "Failures", "Worse"));
        for (Pairing pairing : Pairing.ALL) {
            Comparison found = Comparison.of(problems, pairing.first(), pairing.second());
            List<String> cells = new ArrayList<>(List.of(
                    String.valueOf(found.better()),
                    found.reduction(),
                    String.valueOf(found.same()),
                    found.firstFailures() + ":" + found.secondFailures(),
                    String.valueOf(found.worse())));
            for (int cell = 0; cell < pairing.printed().size(); cell++) {
                cells.set(cell, cells.get(cell) + " (" + pairing.printed().get(cell) + ")");
            }
            cells.add(0, pairing.title());
            row(cells);
        }
    }

    private void gaps() {
        header(
                "**Distance from the optimum.** The mean gap, and how often a method reaches the optimum.",
                byMethod(List.of("Problems"), Problem::label));
        gapRow("All", problem -> true);
        gapRow("Unlimited agents would not help", Problem::agentsToSpare);
        gapRow("The others", problem -> !problem.agentsToSpare());
    }

    private void gapRow(String title, Predicate<Problem> belongs) {
        List<Problem> group = problems.stream().filter(belongs).toList();
        row(byMethod(List.of(title + ": " + group.size()), method -> {
            double[] gaps = group.stream()
                    .flatMapToDouble(problem -> problem.gap(method).stream())
                    .toArray();
            long optimal = Arrays.stream(gaps).filter(gap -> gap == 0).count();
            return gaps.length == 0
                    ? "–"
                    : String.format(
                            Locale.ROOT,
                            "%.1f%%, %d",
                            Arrays.stream(gaps).average().orElseThrow(),
                            optimal);
        }));
    }

    private static List<String> byMethod(List<String> firstCells, Function<Method, String> cell) {
        return Stream.concat(firstCells.stream(), Problem.METHODS.stream().map(cell))
                .toList();
    }

    private void header(String caption, List<String> columns) {
        text.append('\n').append(caption).append("\n\n");
        row(columns);
        text.append("|---".repeat(columns.size())).append("|\n");
    }

    private void row(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
