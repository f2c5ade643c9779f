package org.masa.bench.internal.paper;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.masa.solver.AgentType;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Result;
import org.masa.solver.internal.paper.Scenario;

/**
 * One random line, solved by every method.
 *
 * @param bound proven by auto, in seconds: the optimum, unless auto was capped
 * @param agentsToSpare whether it is proven that unlimited agents would not shorten the optimum
 */
record Problem(Scenario scenario, int seed, Map<Method, Run> runs, double bound, boolean agentsToSpare) {
    static final List<Method> METHODS = List.of(Method.HC_R, Method.A_MILP, Method.HC_S, Method.MASA, Method.AUTO);

    static Problem solve(Scenario scenario, int seed, Duration cap) {
        Line line = scenario.recipe().line(scenario.name(), seed);
        Options options = Options.defaults().withTimeLimit(cap).withSeed(seed);
        Map<Method, Run> runs = new EnumMap<>(Method.class);
        Result auto = Masa.solve(line, options);
        runs.put(Method.AUTO, Run.of(auto.plan(), auto.solveTime(), auto.ending() != Ending.FINISHED));
        for (Method method : METHODS) {
            runs.computeIfAbsent(method, absent -> Run.converged(line, options.withMethod(method)));
        }
        Line ample = line;
        for (AgentType type : line.types()) {
            ample = ample.withCount(type.name(), scenario.recipe().tasks());
        }
        long floor = Masa.solve(ample, options).lowerBound();
        boolean agentsToSpare =
                auto.plan().filter(plan -> plan.cycleTime() == floor).isPresent();
        return new Problem(scenario, seed, runs, auto.lowerBound() / 1e3, agentsToSpare);
    }

    /** The name that the paper gives a method. */
    static String label(Method method) {
        return method == Method.AUTO ? method.id() : method.id().toUpperCase(Locale.ROOT);
    }

    static Map<Scenario, List<Problem>> byScenario(List<Problem> problems) {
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

    String name() {
        return scenario + " seed " + seed;
    }

    String summary() {
        return name() + ": bound " + bound
                + METHODS.stream()
                        .map(method -> String.format(
                                Locale.ROOT,
                                ", %s %.0f in %.2f s",
                                method.id(),
                                run(method).cycleTime().orElse(Double.NaN),
                                run(method).seconds()))
                        .collect(Collectors.joining());
    }
}
