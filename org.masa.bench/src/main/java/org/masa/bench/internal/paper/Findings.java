package org.masa.bench.internal.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.solver.Method;

/** Each finding of the paper under each condition, as one Markdown table. */
final class Findings {
    private static final String NONE = "–";

    private final Map<Condition, List<Problem>> results;
    private final StringBuilder text = new StringBuilder();

    private Findings(Map<Condition, List<Problem>> results) {
        this.results = results;
    }

    static String of(Map<Condition, List<Problem>> results) {
        return new Findings(results).table();
    }

    private String table() {
        text.append(
                "\n**By condition.** A comparison gives better:worse, then the reduction where better. Percentages are"
                        + " means, with the largest in brackets.\n\n");
        row("Finding", "Paper", results.keySet().stream().map(Condition::title));
        text.append("|---".repeat(results.size() + 2)).append("|\n");
        row("Lines", "100", problems -> String.valueOf(problems.size()));
        for (Pairing pairing : Pairing.ALL) {
            row(
                    pairing.title(),
                    pairing.printedInBrief(),
                    problems -> Comparison.of(problems, pairing.first(), pairing.second())
                            .brief());
        }
        row("Failures: HC-R/A-MILP/HC-S/MASA", "12/4/0/0", Findings::failures);
        row(
                "Lead over A-MILP at 3/6 workplaces",
                "14/22%",
                problems -> lead(problems, 3) + "/" + lead(problems, 6) + "%");
        row("MASA's time against HC-S, in ties", "−12%", Findings::timeInTies);
        row("Fastest", "A-MILP", Findings::fastest);
        for (Method method : Problem.METHODS) {
            row(Problem.label(method) + " above the bound", "", problems -> gaps(problems, method));
        }
        row(
                "Optimum proven",
                "",
                problems -> count(problems, problem -> !problem.run(Method.AUTO).capped()));
        row("More agents proven useless", "", problems -> count(problems, Problem::agentsToSpare));
        long capped = results.values().stream()
                .flatMap(List::stream)
                .flatMap(problem -> Problem.PAPERS_METHODS.stream().map(problem::run))
                .filter(Run::capped)
                .count();
        text.append("\nRuns of the paper's methods that the work limit may have cut short: " + capped + ".\n");
        return text.toString();
    }

    private static String failures(List<Problem> problems) {
        return Problem.PAPERS_METHODS.stream()
                .map(method -> String.valueOf(Comparison.failures(problems, method)))
                .collect(Collectors.joining("/"));
    }

    private static String gaps(List<Problem> problems, Method method) {
        List<Double> gaps = problems.stream()
                .flatMapToDouble(problem -> problem.gap(method).stream())
                .boxed()
                .toList();
        return gaps.isEmpty() ? NONE : Comparison.meanAndLargest(gaps);
    }

    /** As in the paper's Figure 2: by how many percent MASA's mean cycle time is lower. */
    private static String lead(List<Problem> problems, int workplaces) {
        List<Problem> group = problems.stream()
                .filter(problem -> problem.workplaces() == workplaces)
                .filter(problem -> problem.run(Method.MASA).cycleTime().isPresent())
                .filter(problem -> problem.run(Method.A_MILP).cycleTime().isPresent())
                .toList();
        double share = Problem.meanCycleTime(group, Method.MASA) / Problem.meanCycleTime(group, Method.A_MILP);
        return group.isEmpty() ? NONE : String.format(Locale.ROOT, "%.1f", 100 * (1 - share));
    }

    private static String timeInTies(List<Problem> problems) {
        List<Problem> ties = problems.stream()
                .filter(problem -> problem.run(Method.MASA).cycleTime().isPresent())
                .filter(problem -> problem.run(Method.MASA)
                        .cycleTime()
                        .equals(problem.run(Method.HC_S).cycleTime()))
                .toList();
        double share = Problem.meanSeconds(ties, Method.MASA) / Problem.meanSeconds(ties, Method.HC_S);
        return ties.isEmpty()
                ? NONE
                : String.format(Locale.ROOT, "%+.0f%%", 100 * (share - 1)).replace('-', '−');
    }

    private static String fastest(List<Problem> problems) {
        return Problem.label(Problem.PAPERS_METHODS.stream()
                .min(Comparator.comparingDouble(method -> Problem.meanSeconds(problems, method)))
                .orElseThrow());
    }

    private static String count(List<Problem> problems, Predicate<Problem> holds) {
        return String.valueOf(problems.stream().filter(holds).count());
    }

    private void row(String title, String printed, Function<List<Problem>, String> cell) {
        row(title, printed, results.values().stream().map(cell));
    }

    private void row(String title, String printed, Stream<String> cells) {
        text.append(Stream.concat(Stream.of(title, printed), cells).collect(Collectors.joining(" | ", "| ", " |\n")));
    }
}
