package org.masa.solver.internal.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.Options;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.ExactResult;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Resource;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.sat.WorkplaceSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.testing.ExhaustiveSchedule;
import org.masa.solver.testing.RandomLines;
import org.masa.solver.testing.RandomWorkplaces;
import org.masa.solver.testing.Seeds;

/** The two exact searches for one workplace, each by itself, since in a whole search either may hide the other's fault. */
class OrderSearchTest {
    private final Budget budget = new Budget(Options.defaults().withTimeLimit(Duration.ofHours(1)), 0);

    private static List<Integer> crew(long seed, int types) {
        Random random = new Random(seed * 7919);
        return IntStream.range(0, types).mapToObj(type -> 1 + random.nextInt(3)).toList();
    }

    private static long proven(ExactResult finding, WorkplaceModel workplace, long step) {
        long makespan = finding.schedule().map(Schedule::makespan).orElse(workplace.horizon() + 1);
        if (makespan > 0) {
            assertThat(finding.bound()).isEqualTo(makespan);
        }
        return finding.schedule().isPresent() ? makespan * step : ExhaustiveSchedule.NONE;
    }

    @Test
    void bothFindAndProveWhatExhaustiveSearchFinds() {
        Set<Boolean> outcomes = new HashSet<>();
        for (long seed : Seeds.first(400)) {
            Line line = RandomLines.line(seed, new RandomLines.Shape(1, 2, 7, 3, 0.25));
            LineModel model = new LineModel(line);
            WorkplaceModel workplace = model.workplaces().get(0);
            List<Integer> counts = crew(seed, model.typeCount());
            Crew crew = Crew.of(counts.stream().mapToInt(Integer::intValue).toArray());
            long expected = ExhaustiveSchedule.makespan(line, line.workplaces().get(0), counts);
            ExactResult byOrders = OrderSearch.run(workplace, crew, 0, workplace.horizon(), budget);
            ExactResult bySat = WorkplaceSearch.run(workplace, crew, 0, workplace.horizon(), budget, 10);
            assertThat(proven(byOrders, workplace, model.step()))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            assertThat(proven(bySat, workplace, model.step()))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            outcomes.add(expected == ExhaustiveSchedule.NONE);
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void theWorkOnAResourceProvesSomeOptimaThatNoChainDoesAndCrossesNone() {
        int decided = 0;
        for (long seed : Seeds.first(200)) {
            Line line = RandomWorkplaces.project(seed, 5);
            LineModel model = new LineModel(line);
            WorkplaceModel workplace = model.workplaces().get(0);
            Optional<Schedule> best = OrderSearch.run(workplace, model.agents(), 0, workplace.horizon(), budget)
                    .schedule();
            if (best.isEmpty()) {
                continue;
            }
            Distances distances = Distances.of(workplace, model.agents()).orElseThrow();
            int[] chosen = new int[workplace.taskCount()];
            for (int task = 0; task < chosen.length; task++) {
                Mode mode = best.get().mode(task);
                chosen[task] = mode.index();
                distances.add(WorkplaceModel.start(task), WorkplaceModel.end(task), mode.shortest());
            }
            long bound = Resource.all(workplace, model.agents()).stream()
                    .mapToLong(resource -> ResourceBound.of(workplace, resource, chosen, distances))
                    .max()
                    .orElseThrow();
            long optimum = best.get().makespan();
            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            decided +=
                    bound == optimum && distances.between(workplace.origin(), workplace.pointCount()) < optimum ? 1 : 0;
        }
        assertThat(decided).isGreaterThan(10);
    }

    @Test
    void aStoppedSearchProvesNothing() {
        WorkplaceModel workplace = new LineModel(RandomLines.line(1, RandomLines.MEDIUM))
                .workplaces()
                .get(0);
        int[] agents = new int[workplace.typeCount()];
        Arrays.fill(agents, 2);
        budget.stop();
        assertThat(OrderSearch.run(workplace, Crew.of(agents), 0, workplace.horizon(), budget))
                .isEqualTo(new ExactResult(Optional.empty(), 0));
    }
}
