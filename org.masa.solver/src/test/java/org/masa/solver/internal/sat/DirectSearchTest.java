package org.masa.solver.internal.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.masa.solver.Options;
import org.masa.solver.internal.balance.BalanceSearch;
import org.masa.solver.internal.bound.BalanceBound;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Statements;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.testing.RandomFreeLines;
import org.masa.solver.testing.Seeds;

/** The parts of the model for free tasks that a solve by {@code direct} does not show. */
class DirectSearchTest {
    private static Budget patience() {
        return new Budget(Options.defaults().withTimeLimit(Duration.ofMinutes(2)), 0);
    }

    /** Without those that the quick bound rules out. */
    private static List<BalanceModel> lines(int count, RandomFreeLines.Shape shape) {
        return Arrays.stream(Seeds.first(count))
                .mapToObj(seed -> new BalanceModel(RandomFreeLines.line(seed, shape), Statements.ALL))
                .filter(model -> BalanceBound.of(model, model.agents()) != CrewBounds.IMPOSSIBLE)
                .toList();
    }

    private static Standing direct(BalanceModel model, Objective objective) {
        Incumbent incumbent = new Incumbent(objective, standing -> {});
        DirectSearch.run(model, patience(), incumbent, 1);
        assertThat(incumbent.standing().isProven()).isTrue();
        return incumbent.standing();
    }

    @Test
    void theModelOfLoadsNeverPassesTheOptimumAndProvesSomeThatTheQuickBoundCannot() {
        int decided = 0;
        for (BalanceModel model : lines(150, RandomFreeLines.TINY)) {
            long optimum = new ExhaustiveLine(model.line())
                    .cycleTime().stream()
                            .map(millis -> millis / model.step())
                            .findAny()
                            .orElse(Long.MAX_VALUE);
            Incumbent incumbent = new Incumbent(Objective.CycleTime.of(model), standing -> {});
            DirectSearch.relax(model, patience(), incumbent);
            Standing relaxed = incumbent.standing();

            assertThat(relaxed.bound()).as("%s", model.line()).isLessThanOrEqualTo(optimum);
            boolean isNeeded = relaxed.best().isEmpty() && BalanceBound.of(model, model.agents()) < optimum;
            decided += isNeeded && relaxed.bound() == optimum && optimum < Long.MAX_VALUE ? 1 : 0;
        }
        assertThat(decided).isPositive();
    }

    @Test
    void staffingAgreesWithAutoOnMidSizedLinesAndLeavesOnlyTheLaterOfAlikeWorkplacesEmpty() {
        int emptied = 0;
        for (BalanceModel model : lines(40, RandomFreeLines.MEDIUM)) {
            long takt = 2 * BalanceBound.of(model, model.agents()) * model.step();
            Objective cheapest = Objective.Cost.of(model, takt);
            Incumbent auto = new Incumbent(cheapest, standing -> {});
            new BalanceSearch(model).run(patience(), auto, standing -> false);
            Standing direct = direct(model, cheapest);

            assertThat(auto.standing().bound())
                    .as("%s", model.line())
                    .isEqualTo(auto.standing().value())
                    .isEqualTo(direct.value());
            if (direct.best().isPresent() && cheapest.goal(0).prices().stream().allMatch(price -> price > 0)) {
                List<Crew> crews = direct.best().get().crews();
                BitSet alike = model.likePrevious();
                for (int later : alike.stream().toArray()) {
                    boolean isEarlierOpen = crews.get(later - 1).size() > 0;
                    assertThat(isEarlierOpen || crews.get(later).size() == 0).isTrue();
                    emptied += isEarlierOpen && crews.get(later).size() == 0 ? 1 : 0;
                }
            }
        }
        assertThat(emptied).isPositive();
    }
}
