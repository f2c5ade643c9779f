package org.masa.solver.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.solver.LineBuilder;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Statements;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.testing.RandomFreeLines;
import org.masa.solver.testing.Seeds;

/** Each quick bound of a line with free tasks holds, and in some case is the one that reaches the optimum. */
class BalanceBoundsTest {
    private record Case(BalanceModel model, ExhaustiveLine exhaustive, long optimum) {}

    private static final List<Case> CASES = Arrays.stream(Seeds.first(250))
            .mapToObj(seed -> RandomFreeLines.line(seed, RandomFreeLines.TINY))
            .flatMap(line -> {
                ExhaustiveLine exhaustive = new ExhaustiveLine(line);
                BalanceModel model = new BalanceModel(line, Statements.ALL);
                return exhaustive.cycleTime().stream()
                        .mapToObj(millis -> new Case(model, exhaustive, millis / model.step()));
            })
            .toList();

    @Test
    void windowsNeverRuleOutTheOptimumAndSometimesProveIt() {
        int decided = 0;
        for (Case one : CASES) {
            BalanceModel model = one.model();
            long bound = WorkWindows.leastCycleTime(model, model.agents(), 0);
            assertThat(Math.max(bound, BalanceBound.of(model, model.agents())))
                    .as("%s", model.line())
                    .isLessThanOrEqualTo(one.optimum());
            long workload = new Workload(BalanceBound.usableModes(model, model.agents()), model.agents()).bound();
            decided += bound == one.optimum() && bound > workload ? 1 : 0;
        }
        assertThat(decided).isPositive();
    }

    @Test
    void theCostBoundHoldsAndSometimesIsTheLeastCost() {
        int decided = 0;
        for (Case one : CASES) {
            long takt = one.optimum() * one.model().step() * 3 / 2;
            Objective.Cost objective = Objective.Cost.of(one.model(), takt);
            BigDecimal bound = objective.unit().multiply(BigDecimal.valueOf(CostBound.of(one.model(), objective)));
            BigDecimal least = one.exhaustive().cheapest(takt).orElseThrow();
            assertThat(bound).as("%s", one.model().line()).isLessThanOrEqualTo(least);
            decided += bound.signum() > 0 && bound.compareTo(least) == 0 ? 1 : 0;
        }
        assertThat(decided).isPositive();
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
