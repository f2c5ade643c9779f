package org.masa.solver.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.Options;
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
            Annealer annealer = new Annealer(blocks, bounds, crew, 0, seed);
            annealer.run(2_000, budget);
            for (Schedule best : annealer.best().stream().toList()) {
                assertThat(Plans.checked(model, line, Solution.of(model, List.of(crew), List.of(best)))
                                .cycleTime())
                        .isLessThanOrEqualTo(model.step() * best.makespan());
                mirrored += blocks.mirrored().isPresent() ? 1 : 0;
            }
        }
        assertThat(mirrored).isGreaterThan(10);
    }
}
