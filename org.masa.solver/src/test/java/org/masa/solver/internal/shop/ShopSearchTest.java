package org.masa.solver.internal.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.TimePoint;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.anneal.Annealer;
import org.masa.solver.internal.answer.Plans;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.sat.WorkplaceSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.temporal.Blocks;
import org.masa.solver.testing.RandomWorkplaces;
import org.masa.solver.testing.Seeds;

class ShopSearchTest {
    private final Budget budget = new Budget(Options.defaults().withTimeLimit(Duration.ofHours(1)), 0);

    @Test
    void reachesTheOptimumOfSmallShopsHoweverTheyAreWritten() {
        int improved = 0;
        for (long seed : Seeds.first(40)) {
            Line line = RandomWorkplaces.shop(seed, 4, 5);
            LineModel model = new LineModel(line);
            WorkplaceModel workplace = model.workplaces().get(0);
            Crew crew = model.agents();
            Blocks blocks = new Blocks(workplace);
            long optimum = WorkplaceSearch.run(workplace, crew, 0, workplace.horizon(), budget, 10)
                    .bound();
            Schedule best = new Annealer(blocks, new CrewBounds(workplace), crew, optimum, seed, budget)
                    .best()
                    .orElseThrow();
            improved += best.makespan() > optimum ? 1 : 0;
            ShopSearch search = new ShopSearch(Shop.of(blocks, crew).orElseThrow());
            for (int step = 0; step < 200 && best.makespan() > optimum; step++) {
                Schedule found = search.step(best, optimum, budget, step);
                Plans.checked(model, line, Solution.of(model, List.of(crew), List.of(found)));
                best = found.makespan() < best.makespan() ? found : best;
            }
            assertThat(best.makespan()).as("seed %d", seed).isEqualTo(optimum);
        }
        assertThat(improved).isGreaterThan(20);
    }

    @Test
    void upperLagsDeadlinesAndSharedTypesMakeNoShop() {
        assertThat(isShop(1, workplace -> workplace.order("a").then("b"))).isTrue();
        assertThat(isShop(3, workplace -> workplace.apart("a", "b"))).isTrue();
        assertThat(isShop(2, workplace -> workplace.order("a").then("b"))).isFalse();
        assertThat(isShop(1, workplace -> workplace.order("a").then("b").waiting(Duration.ZERO, Duration.ofSeconds(1))))
                .isFalse();
        assertThat(isShop(1, workplace -> workplace.require(TimePoint.end("a")).atMost(Duration.ofSeconds(9))))
                .isFalse();
    }

    private static boolean isShop(int agents, Consumer<WorkplaceBuilder> rules) {
        LineBuilder line = new LineBuilder("L");
        line.agent("A", agents);
        WorkplaceBuilder workplace = line.workplace("W");
        List.of("a", "b", "c").forEach(task -> workplace.task(task).takes("A", Duration.ofSeconds(2)));
        rules.accept(workplace);
        LineModel model = new LineModel(line.build());
        return Shop.of(new Blocks(model.workplaces().get(0)), model.agents()).isPresent();
    }
}
