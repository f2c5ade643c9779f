package org.masa.solver.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Task;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Statements;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.testing.RandomFreeLines;
import org.masa.solver.testing.Seeds;

/** Each quick bound of a line with free tasks holds, and in some case is the one that reaches the optimum. */
class BalanceBoundsTest {
    private record Case(BalanceModel model, ExhaustiveLine exhaustive, long optimum) {}

    private static final List<Case> CASES = Arrays.stream(Seeds.first(600))
            .mapToObj(BalanceBoundsTest::line)
            .flatMap(line -> {
                ExhaustiveLine exhaustive = new ExhaustiveLine(line);
                BalanceModel model = new BalanceModel(line, Statements.ALL);
                return exhaustive.cycleTime().stream()
                        .mapToObj(millis -> new Case(model, exhaustive, millis / model.step()));
            })
            .toList();

    /** In every fourth line, all free tasks are in the first workplace today, and one may leave. */
    private static Line line(long seed) {
        Line line = RandomFreeLines.line(seed, RandomFreeLines.TINY);
        List<Task> crowded = line.freeTasks().stream()
                .map(task -> task.withNow(line.workplaces().get(0).name()))
                .toList();
        return seed % 4 > 0
                ? line
                : line.withFreeWork(crowded, line.rules(), line.assignmentRules())
                        .withMaxMoves(1);
    }

    @Test
    void eachBoundOnTheCycleHoldsAndIsInSomeCaseTheOnlyOneToProveIt() {
        Set<String> decisive = new HashSet<>();
        for (Case one : CASES) {
            BalanceModel model = one.model();
            Crew agents = model.agents();
            List<Mode[]> usable = BalanceBound.usableModes(model, agents);
            BalanceBound bounds = new BalanceBound(model, usable);
            BalanceModel unlimited = new BalanceModel(model.line().withMaxMoves(model.taskCount()), Statements.ALL);
            long group = bounds.longestChain();
            long workload = new Workload(usable, model.placeable(agents)).bound();
            long known = Math.max(group, workload);
            long chain = bounds.fitSequences(known);
            long windows = WorkWindows.leastCycleTime(unlimited, agents, chain);
            long moves = WorkWindows.leastCycleTime(model, agents, windows);

            assertThat(BalanceBound.of(model, agents))
                    .as("%s", model.line())
                    .isEqualTo(moves)
                    .isLessThanOrEqualTo(one.optimum());
            if (moves == one.optimum()) {
                note(decisive, "group", group == moves && group > workload);
                note(decisive, "workload", workload == moves && workload > group);
                note(
                        decisive,
                        "chain of orders",
                        chain == moves && chain > WorkWindows.leastCycleTime(model, agents, known));
                note(decisive, "windows", windows == moves && windows > chain);
                note(decisive, "moves", moves > windows);
            }
        }
        assertThat(decisive).containsExactlyInAnyOrder("group", "workload", "chain of orders", "windows", "moves");
    }

    @Test
    void theCostBoundHoldsAndEachPartIsInSomeCaseNeededToReachTheLeastCost() {
        Set<String> decisive = new HashSet<>();
        for (Case one : CASES) {
            BalanceModel model = one.model();
            for (int halves = 2; halves <= 3; halves++) {
                long takt = one.optimum() * model.step() * halves / 2;
                Objective.Cost objective = Objective.Cost.of(model, takt);
                BigDecimal bound = objective.unit().multiply(BigDecimal.valueOf(CostBound.of(model, objective)));
                BigDecimal least = one.exhaustive().cheapest(takt).orElseThrow();

                assertThat(bound).as("takt %d, %s", takt, model.line()).isLessThanOrEqualTo(least);
                if (bound.compareTo(least) == 0) {
                    CostBound parts = new CostBound(model, objective.goal(0));
                    ToIntFunction<Demand> labour = model.crewLimits(0)::sizeOf;
                    boolean byHeads = parts.headcount() > parts.pricedWork();
                    note(decisive, "work", byHeads && parts.byWork(labour) > parts.byLongTasks(labour));
                    note(decisive, "long tasks", byHeads && parts.byLongTasks(labour) > parts.byWork(labour));
                    note(decisive, "priced work", parts.pricedWork() > parts.headcount());
                    note(decisive, "workplaces", parts.openings() > 0);
                }
            }
        }
        assertThat(decisive).containsExactlyInAnyOrder("work", "long tasks", "priced work", "workplaces");
    }

    private static void note(Set<String> decisive, String bound, boolean decides) {
        if (decides) {
            decisive.add(bound);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 15", "1, 10", "2, 8"})
    void aFullWorkplaceSheddingItsLongestTasksBoundsTheCycle(int moves, long seconds) {
        LineBuilder line = new LineBuilder("Lopsided");
        line.agent("Fitter", 2);
        line.workplace("Full").crew(0, 1);
        line.workplace("Empty").crew(0, 1);
        for (int time = 1; time <= 5; time++) {
            line.task("t" + time).takes("Fitter", Duration.ofSeconds(time)).now("Full");
        }
        BalanceModel model = new BalanceModel(line.build().withMaxMoves(moves), Statements.ALL);

        assertThat(BalanceBound.of(model, model.agents())).isEqualTo(seconds);
    }
}
