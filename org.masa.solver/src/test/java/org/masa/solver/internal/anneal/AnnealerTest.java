package org.masa.solver.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.TimePoint;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.answer.Plans;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.temporal.Blocks;
import org.masa.solver.testing.RandomWorkplaces;
import org.masa.solver.testing.Seeds;

class AnnealerTest {
    @Test
    void aScheduleFoundInEitherDirectionOfTimePassesTheChecker() {
        Budget budget = new Budget(Options.defaults().withTimeLimit(Duration.ofHours(1)), 0);
        int mirrored = 0;
        for (long seed : Seeds.first(60)) {
            Line line = RandomWorkplaces.project(seed, 16);
            LineModel model = new LineModel(line);
            WorkplaceModel workplace = model.workplaces().get(0);
            Crew crew = model.agents();
            Blocks blocks = new Blocks(workplace);
            CrewBounds bounds = new CrewBounds(workplace);
            if (bounds.bound(crew) == CrewBounds.IMPOSSIBLE) {
                continue;
            }
            Annealer annealer = new Annealer(blocks, bounds, crew, 0, seed, budget);
            annealer.run(2_000);
            for (Schedule best : annealer.best().stream().toList()) {
                assertThat(Plans.checked(model, line, Solution.of(model, List.of(crew), List.of(best)))
                                .cycleTime())
                        .isLessThanOrEqualTo(model.step() * best.makespan());
                mirrored += blocks.mirrored().isPresent() ? 1 : 0;
            }
        }
        assertThat(mirrored).isGreaterThan(10);
    }

    @Test
    void theRetriesOfAHugeBlockAreChargedAndEndWithTheBudget() {
        Budget budget = unhurried().slice(0.01);
        annealerOfOneBlock(2_000, budget);
        assertThat(budget.now()).isBetween(0.01, 0.012);
    }

    @Test
    void smallBlocksAreFinishedPastTheBudget() {
        LineBuilder line = new LineBuilder("Pairs");
        line.agent("A", 1);
        WorkplaceBuilder workplace = line.workplace("W");
        for (int pair = 0; pair < 2_400; pair++) {
            workplace.task("a" + pair).takes("A", Duration.ofSeconds(1));
            workplace.task("b" + pair).takes("A", Duration.ofSeconds(2));
            workplace.order("a" + pair).then("b" + pair).waiting(Duration.ofSeconds(1), Duration.ofSeconds(1));
        }
        Budget budget = unhurried().slice(0);
        assertThat(annealer(line, budget).best()).isPresent();
        assertThat(budget.now()).isPositive();
    }

    private static Budget unhurried() {
        return new Budget(Options.defaults().withTimeLimit(Duration.ofHours(1)).withWorkLimit(1_000), 0);
    }

    /** Each task starts near an earlier one: nearer than two agents can keep up with in the order of the first draft. */
    private static Annealer annealerOfOneBlock(int tasks, Budget budget) {
        SplittableRandom random = new SplittableRandom(1);
        LineBuilder line = new LineBuilder("Block");
        line.agent("A", 2);
        WorkplaceBuilder workplace = line.workplace("W");
        for (int task = 0; task < tasks; task++) {
            workplace.task("t" + task).takes("A", Duration.ofSeconds(random.nextInt(1, 10)));
        }
        for (int task = 1; task < tasks; task++) {
            workplace
                    .require(TimePoint.start("t" + task), TimePoint.start("t" + random.nextInt(task)))
                    .atLeast(Duration.ofSeconds(-tasks))
                    .atMost(Duration.ofSeconds(tasks));
        }
        return annealer(line, budget);
    }

    private static Annealer annealer(LineBuilder line, Budget budget) {
        LineModel model = new LineModel(line.build());
        WorkplaceModel workplace = model.workplaces().get(0);
        return new Annealer(new Blocks(workplace), new CrewBounds(workplace), model.agents(), 0, 0, budget);
    }
}
