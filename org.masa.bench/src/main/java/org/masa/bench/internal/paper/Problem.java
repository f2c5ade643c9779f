package org.masa.bench.internal.paper;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Result;
import org.masa.solver.Status;

/**
 * One random line, solved by every method.
 *
 * @param bound proven by auto, in seconds
 * @param agentsToSpare whether it is proven that unlimited agents would not shorten the optimum
 */
record Problem(String scenario, int workplaces, int seed, Map<Method, Run> runs, double bound, boolean agentsToSpare) {
    static final List<Method> PAPERS_METHODS = List.of(Method.HC_R, Method.A_MILP, Method.HC_S, Method.MASA);
    static final List<Method> METHODS = List.of(Method.HC_R, Method.A_MILP, Method.HC_S, Method.MASA, Method.AUTO);

    static Problem solve(Condition condition, String scenario, int seed, int workLimit) {
        Line line = condition.line(scenario, seed);
        Map<Method, Run> runs = new EnumMap<>(Method.class);
        Result auto = Masa.solve(line, Effort.of(Effort.AUTO).withSeed(seed));
        boolean proven = auto.status() == Status.OPTIMAL;
        runs.put(Method.AUTO, Run.of(auto.plan(), auto.solveTime().toNanos() / 1e9, !proven));
        for (Method method : PAPERS_METHODS) {
            Options options = Effort.of(workLimit).withSeed(seed).withMethod(method);
            runs.put(method, Run.converged(line, options, condition.passes()));
        }
        long bound = auto.lowerBound();
        boolean agentsToSpare = proven
                && Effort.autoUntil(withAmpleAgents(line), cycleTime -> cycleTime < bound)
                                .lowerBound()
                        == bound;
        return new Problem(scenario, line.workplaces().size(), seed, runs, bound / 1e3, agentsToSpare);
    }

    private static Line withAmpleAgents(Line line) {
        int tasks = line.workplaces().stream()
                .mapToInt(workplace -> workplace.tasks().size())
                .sum();
        Line ample = line;
        for (AgentType type : line.types()) {
            ample = ample.withCount(type.name(), tasks);
        }
        return ample;
    }

    /** The name that the paper gives a method. */
    static String label(Method method) {
        return method == Method.AUTO ? method.id() : method.id().toUpperCase(Locale.ROOT);
    }

    static Map<String, List<Problem>> byScenario(List<Problem> problems) {
        return problems.stream().collect(Collectors.groupingBy(Problem::scenario, TreeMap::new, Collectors.toList()));
    }

    /** Over the problems for which the method found a plan; NaN if there are none. */
    static double meanCycleTime(List<Problem> problems, Method method) {
        return problems.stream()
                .flatMapToDouble(problem -> problem.run(method).cycleTime().stream())
                .average()
                .orElse(Double.NaN);
    }

    static double meanBound(List<Problem> problems) {
        return problems.stream().mapToDouble(Problem::bound).average().orElse(Double.NaN);
    }

    static double meanSeconds(List<Problem> problems, Method method) {
        return problems.stream()
                .mapToDouble(problem -> problem.run(method).seconds())
                .average()
                .orElse(Double.NaN);
    }

    Run run(Method method) {
        return Objects.requireNonNull(runs.get(method));
    }

    /** How far a method's plan lies above the bound, in percent. */
    OptionalDouble gap(Method method) {
        return run(method).cycleTime().stream()
                .map(cycleTime -> 100 * (cycleTime / bound - 1))
                .findAny();
    }
}
