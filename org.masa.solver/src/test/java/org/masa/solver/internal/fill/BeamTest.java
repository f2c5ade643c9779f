package org.masa.solver.internal.fill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.internal.answer.Plans;
import org.masa.solver.internal.bound.BalanceBound;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Statements;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.testing.RandomFreeLines;
import org.masa.solver.testing.Seeds;

/** On tiny lines the other searches get there first, so the beam is tested by itself. */
class BeamTest {
    private static final int PASSES = 10;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everySolutionPassesTheCheckerAndMostAreOptimal(boolean backward) {
        int suited = 0;
        int optimal = 0;
        for (long seed : Seeds.first(200)) {
            Line line = RandomFreeLines.line(seed, RandomFreeLines.TINY);
            OptionalLong optimum = new ExhaustiveLine(line).cycleTime();
            BalanceModel model = new BalanceModel(line, Statements.ALL);
            long bound = BalanceBound.of(model, model.agents());
            if (bound == CrewBounds.IMPOSSIBLE) {
                continue;
            }
            List<Long> cycleTimes = new ArrayList<>();
            Incumbent incumbent = new Incumbent(
                    Objective.CycleTime.of(model),
                    standing -> standing.best()
                            .ifPresent(best -> cycleTimes.add(
                                    Plans.checked(model, line, best).cycleTime())));
            incumbent.raiseBound(bound);
            Optional<Beam> beam = Beam.of(model.graph(), incumbent, backward, new SplittableRandom(seed));
            for (int pass = 0;
                    pass < PASSES && beam.isPresent() && !incumbent.standing().isProven();
                    pass++) {
                beam.get().pass(new Budget(Options.defaults().withWorkLimit(100), 0));
            }
            suited += beam.isPresent() && optimum.isPresent() ? 1 : 0;
            optimal += optimum.isPresent() && cycleTimes.contains(optimum.getAsLong()) ? 1 : 0;
        }
        assertThat(optimal).isGreaterThan(suited / 2).isGreaterThan(20);
    }

    @Test
    void aFirstPassWithoutTimeDoesNotKeepTheBeamNarrow() {
        assertThat(workOfPassesAfter(0)).isGreaterThan(workOfPassesAfter(1) / 2);
    }

    private static double workOfPassesAfter(double firstSeconds) {
        LineBuilder line = new LineBuilder("Odd times");
        line.agent("A", 6);
        line.row("S", 3).crew(0, 2);
        Random random = new Random(1);
        for (int task = 0; task < 18; task++) {
            line.task("t" + task).takes("A", Duration.ofMillis(10_000 + random.nextInt(90_000)));
        }
        BalanceModel model = new BalanceModel(line.build(), Statements.ALL);
        Incumbent incumbent = new Incumbent(Objective.CycleTime.of(model), standing -> {});
        incumbent.raiseBound(BalanceBound.of(model, model.agents()));
        Beam beam = Beam.of(model.graph(), incumbent, false, new SplittableRandom(1))
                .orElseThrow();
        Budget budget = new Budget(Options.defaults().withWorkLimit(100), 0);
        beam.pass(budget.slice(firstSeconds));
        for (int pass = 0; pass < 2 * PASSES; pass++) {
            beam.pass(budget);
        }
        return budget.now();
    }
}
