package org.masa.solver.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.TimePoint;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.answer.Plans;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.branch.Deductions;
import org.masa.solver.internal.model.ExactResult;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.sat.WorkplaceSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.testing.ExhaustiveSchedule;
import org.masa.solver.testing.RandomWorkplaces;
import org.masa.solver.testing.Seeds;

/** The learning search by itself, since in a whole search another method may hide its faults. */
class LearningSearchTest {
    private final Budget budget = new Budget(Options.defaults().withTimeLimit(Duration.ofHours(1)), 0);

    /** Asks for ever shorter schedules, each of which must pass the checker, until it is refuted. In milliseconds. */
    private long shortest(Line line, boolean nearby) {
        LineModel model = new LineModel(line);
        WorkplaceModel workplace = model.workplaces().get(0);
        long shortest = ExhaustiveSchedule.NONE;
        long by = workplace.horizon();
        Optional<LearningSearch> search = LearningSearch.of(new CrewBounds(workplace), model.agents(), by, budget);
        SplittableRandom random = new SplittableRandom(1);
        while (search.isPresent()) {
            ExactResult result = nearby
                    ? search.get().runNearby(by, budget, random)
                    : search.get().run(by, budget);
            if (result.schedule().isEmpty()) {
                assertThat(result.bound()).isEqualTo(by + 1);
                break;
            }
            Schedule found = result.schedule().get();
            assertThat(found.makespan()).isLessThanOrEqualTo(by);
            Plans.checked(model, line, Solution.of(model, List.of(model.agents()), List.of(found)));
            shortest = found.makespan() * model.step();
            by = found.makespan() - 1;
        }
        return shortest;
    }

    private static long exhaustive(Line line) {
        return ExhaustiveSchedule.makespan(
                line,
                line.workplaces().get(0),
                line.types().stream().map(AgentType::count).toList());
    }

    @Test
    void findsAndProvesWhatExhaustiveSearchFinds() {
        Set<Boolean> outcomes = new HashSet<>();
        for (long seed : Seeds.first(300)) {
            Line line = RandomWorkplaces.project(seed, 3 + (int) (seed % 4));
            long expected = exhaustive(line);
            assertThat(shortest(line, seed % 3 == 0)).as("seed %d", seed).isEqualTo(expected);
            outcomes.add(expected == ExhaustiveSchedule.NONE);
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void agreesWithCpSatWhereBothMustSearch() {
        int beyondQuickBound = 0;
        for (long seed : Seeds.first(40)) {
            Line line = seed % 4 == 0 ? RandomWorkplaces.shop(seed, 4, 5) : RandomWorkplaces.project(seed, 13);
            LineModel model = new LineModel(line);
            WorkplaceModel workplace = model.workplaces().get(0);
            long shortest = shortest(line, seed % 3 == 0);
            long shorter = shortest == ExhaustiveSchedule.NONE ? workplace.horizon() : shortest / model.step() - 1;
            assertThat(WorkplaceSearch.run(workplace, model.agents(), shorter, shorter, budget, 10))
                    .as("seed %d", seed)
                    .isEqualTo(new ExactResult(Optional.empty(), shorter + 1));
            beyondQuickBound += new CrewBounds(workplace).bound(model.agents()) <= shorter ? 1 : 0;
        }
        assertThat(beyondQuickBound).isGreaterThan(20);
    }

    @Test
    void deductionsAloneRefuteSomeTimesThatTheQuickBoundAllowsAndNoneThatIsReached() {
        int refuted = 0;
        for (long seed : Seeds.first(200)) {
            Line line = RandomWorkplaces.project(seed, 5);
            LineModel model = new LineModel(line);
            WorkplaceModel workplace = model.workplaces().get(0);
            long optimum = exhaustive(line);
            if (optimum != ExhaustiveSchedule.NONE) {
                long steps = optimum / model.step();
                assertThat(Deductions.of(workplace, model.agents(), steps, budget))
                        .as("seed %d", seed)
                        .isPresent();
                boolean open = new CrewBounds(workplace).bound(model.agents()) < steps;
                refuted += open
                                && Deductions.of(workplace, model.agents(), steps - 1, budget)
                                        .isEmpty()
                        ? 1
                        : 0;
            }
        }
        assertThat(refuted).isGreaterThan(5);
    }

    @Test
    void refutesLagsThatMissByAMillisecondInHours() {
        LineBuilder line = new LineBuilder("Near");
        line.agent("A", 1);
        WorkplaceBuilder workplace = line.workplace("W");
        List<String> tasks = List.of("a", "b", "c");
        tasks.forEach(task -> workplace.task(task).takes("A", Duration.ofHours(1)));
        workplace.task("long").takes("A", Duration.ofHours(60));
        for (String task : tasks) {
            tasks.stream()
                    .filter(other -> !other.equals(task))
                    .forEach(other -> workplace
                            .require(TimePoint.end(task), TimePoint.start(other))
                            .atMost(Duration.ofHours(3).minusMillis(1)));
        }
        assertThat(shortest(line.build(), false)).isEqualTo(ExhaustiveSchedule.NONE);
    }

    @Test
    void aStoppedSearchProvesNothing() {
        LineModel model = new LineModel(RandomWorkplaces.shop(1, 4, 5));
        WorkplaceModel workplace = model.workplaces().get(0);
        budget.stop();
        assertThat(LearningSearch.of(new CrewBounds(workplace), model.agents(), workplace.horizon(), budget)
                        .orElseThrow()
                        .run(workplace.horizon(), budget))
                .isEqualTo(new ExactResult(Optional.empty(), 0));
    }

    /** Beside a task that holds one of two agents, "next" must follow "first", but may start a millisecond too early at most. */
    private static ExactResult creep(Duration slack, Budget budget) {
        LineBuilder line = new LineBuilder("Creep");
        line.agent("A", 2);
        WorkplaceBuilder workplace = line.workplace("W");
        Duration whole = Duration.ofHours(30);
        workplace.task("whole").takes("A", whole);
        workplace.task("first").takes("A", Duration.ofHours(20));
        workplace.task("next").takes("A", Duration.ofHours(1));
        workplace.require(TimePoint.start("first")).atMost(slack);
        workplace
                .require(TimePoint.start("next"), TimePoint.start("first"))
                .atLeast(Duration.ofHours(10))
                .atMost(Duration.ofHours(20).minusMillis(1));
        LineModel model = new LineModel(line.build());
        return LearningSearch.of(new CrewBounds(model.workplaces().get(0)), model.agents(), whole.toMillis(), budget)
                .orElseThrow()
                .run(whole.toMillis(), budget);
    }

    @Test
    void goesOnWhereBoundsRiseAMillionTimesBeforeAnyDecision() {
        assertThat(creep(Duration.ofMinutes(10), budget).bound())
                .isGreaterThan(Duration.ofHours(30).toMillis());
    }

    @Test
    void boundsThatKeepRisingEndWithTheBudget() {
        Budget counted = new Budget(Options.defaults().withWorkLimit(100), 0);
        Budget slice = counted.slice(0.05);
        assertThat(creep(Duration.ofHours(9), slice)).isEqualTo(new ExactResult(Optional.empty(), 0));
        assertThat(counted.now()).isBetween(0.05, 0.1);
    }

    @Test
    void aDescentThatOutlastsItsBudgetPausesAndGoesOn() {
        LineBuilder builder = new LineBuilder("Wide");
        builder.agent("A", 20);
        builder.agent("B", 20);
        WorkplaceBuilder tasks = builder.workplace("W");
        for (int task = 0; task < 200; task++) {
            tasks.task("t" + task).takes("A", Duration.ofSeconds(5 + task)).takes("B", Duration.ofSeconds(205 - task));
        }
        Line line = builder.build();
        LineModel model = new LineModel(line);
        WorkplaceModel workplace = model.workplaces().get(0);
        Budget counted = new Budget(Options.defaults().withWorkLimit(5), 0);
        LearningSearch search = LearningSearch.of(
                        new CrewBounds(workplace), model.agents(), workplace.horizon(), counted)
                .orElseThrow();
        Optional<Schedule> found = Optional.empty();
        int turns = 0;
        for (; found.isEmpty() && !counted.isOver(); turns++) {
            double before = counted.now();
            found = search.run(workplace.horizon(), counted.slice(0.001)).schedule();
            assertThat(counted.now() - before).isLessThan(0.003);
        }
        assertThat(turns).isGreaterThan(3);
        Plans.checked(model, line, Solution.of(model, List.of(model.agents()), List.of(found.orElseThrow())));
    }

    @Test
    void refusesATargetThatRises() {
        LineModel model = new LineModel(RandomWorkplaces.shop(1, 4, 5));
        WorkplaceModel workplace = model.workplaces().get(0);
        LearningSearch search = LearningSearch.of(
                        new CrewBounds(workplace), model.agents(), workplace.horizon(), budget)
                .orElseThrow();
        search.run(0, budget);
        assertThatIllegalArgumentException().isThrownBy(() -> search.run(workplace.horizon(), budget));
    }
}
