package org.masa.bench.internal.paper;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.masa.solver.Method;

/** The solved lines of each condition, and their form as CSV, from which an experiment that was cut off goes on. */
final class Results {
    private static final String HEADER = "condition,scenario,workplaces,seed,bound,agents to spare"
            + Problem.METHODS.stream()
                    .map(method -> ",%1$s cycle time,%1$s seconds,%1$s capped".formatted(method.id()))
                    .collect(Collectors.joining());
    private static final int COLUMNS = HEADER.split(",", -1).length;

    private final Map<Condition, List<Problem>> problems = new EnumMap<>(Condition.class);

    /** Throws {@link IllegalArgumentException} unless {@link #csv} wrote these rows. */
    static Results parse(List<String> rows) {
        if (rows.isEmpty() || !rows.get(0).equals(HEADER)) {
            throw new IllegalArgumentException("Its first row is not the experiment's header.");
        }
        Results results = new Results();
        for (int row = 1; row < rows.size(); row++) {
            String[] cells = rows.get(row).split(",", -1);
            if (cells.length != COLUMNS) {
                throw new IllegalArgumentException("Row " + (row + 1) + " does not have " + COLUMNS + " cells.");
            }
            results.add(Condition.valueOf(cells[0]), problem(cells));
        }
        return results;
    }

    private static Problem problem(String[] cells) {
        Map<Method, Run> runs = new EnumMap<>(Method.class);
        int at = COLUMNS - 3 * Problem.METHODS.size();
        for (Method method : Problem.METHODS) {
            OptionalDouble cycleTime =
                    cells[at].isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cells[at]));
            runs.put(
                    method, new Run(cycleTime, Double.parseDouble(cells[at + 1]), Boolean.parseBoolean(cells[at + 2])));
            at += 3;
        }
        return new Problem(
                cells[1],
                Integer.parseInt(cells[2]),
                Integer.parseInt(cells[3]),
                runs,
                Double.parseDouble(cells[4]),
                Boolean.parseBoolean(cells[5]));
    }

    void add(Condition condition, Problem problem) {
        problems.computeIfAbsent(condition, absent -> new ArrayList<>()).add(problem);
    }

    boolean has(Condition condition, String scenario, int seed) {
        return of(condition).stream()
                .anyMatch(problem -> problem.scenario().equals(scenario) && problem.seed() == seed);
    }

    List<Problem> of(Condition condition) {
        return problems.getOrDefault(condition, List.of());
    }

    /** Only the conditions that have lines. */
    Map<Condition, List<Problem>> byCondition() {
        return problems;
    }

    List<String> csv() {
        List<String> rows = new ArrayList<>(List.of(HEADER));
        problems.forEach((condition, solved) -> solved.forEach(problem -> rows.add(row(condition, problem))));
        return rows;
    }

    static String row(Condition condition, Problem problem) {
        List<Object> cells = new ArrayList<>(List.of(
                condition,
                problem.scenario(),
                problem.workplaces(),
                problem.seed(),
                problem.bound(),
                problem.agentsToSpare()));
        for (Method method : Problem.METHODS) {
            Run run = problem.run(method);
            cells.add(run.cycleTime().isPresent() ? run.cycleTime().getAsDouble() : "");
            cells.add(String.format(Locale.ROOT, "%.3f", run.seconds()));
            cells.add(run.capped());
        }
        return cells.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
}
