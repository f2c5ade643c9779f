package org.masa.solver.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.Options;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.bound.LineBound;
import org.masa.solver.internal.bound.Workload;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.temporal.TemporalNetwork;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.testing.ExhaustiveSchedule;
import org.masa.solver.testing.RandomLines;
import org.masa.solver.testing.Seeds;

/** Each kind of bound and cut by itself against exhaustive search: none is ever too strong, and each sometimes decides. */
class BoundsAndCutsTest {
    private enum Kind {
        CHAIN,
        CROWDED_SPOT,
        WORKLOAD,
        UNEQUAL_WEIGHTS,
        NO_SCHEDULE,
        REFUTATION
    }

    private final Budget budget = new Budget(Options.defaults().withTimeLimit(Duration.ofHours(1)), 0);

    private static Crew crew(List<Integer> counts) {
        return Crew.of(counts.stream().mapToInt(Integer::intValue).toArray());
    }

    private static long steps(long millis, LineModel model) {
        return millis == ExhaustiveSchedule.NONE ? CrewBounds.IMPOSSIBLE : millis / model.step();
    }

    @Test
    void noBoundExceedsTheShortestMakespanOfItsCrew() {
        Set<Kind> decisive = EnumSet.noneOf(Kind.class);
        for (long seed : Seeds.first(60)) {
            Line line = RandomLines.line(seed, RandomLines.SMALL);
            LineModel model = new LineModel(line);
            ExhaustiveLine exhaustive = new ExhaustiveLine(line);
            for (List<Integer> counts : ExhaustiveLine.crews(Collections.nCopies(model.typeCount(), 2))) {
                Ledger ledger = new Ledger(model.workplaces().get(0));
                long optimum = steps(exhaustive.makespan(0, counts), model);
                assertThat(ledger.bound(crew(counts)))
                        .as("seed %d, crew %s", seed, counts)
                        .isLessThanOrEqualTo(optimum);
                decisive.add(decidingKind(ledger, crew(counts), optimum));
            }
        }
        assertThat(decisive).containsExactly(Kind.values());
    }

    private Kind decidingKind(Ledger ledger, Crew crew, long optimum) {
        if (ledger.bound(crew) < optimum) {
            Learners learners = new Learners(Budget.bytes());
            while (!Attempts.decide(learners, ledger, crew, ledger.bound(crew), ledger.horizon(), budget)) {
                assertThat(budget.isOver()).isFalse();
            }
            assertThat(ledger.bound(crew)).isLessThanOrEqualTo(optimum);
            assertThat(ledger.makespan(crew)).isGreaterThanOrEqualTo(optimum);
            return Kind.REFUTATION;
        }
        if (optimum == CrewBounds.IMPOSSIBLE) {
            return Kind.NO_SCHEDULE;
        }
        if (new TemporalNetwork(ledger.workplace(), crew).makespanBound() == optimum) {
            return Kind.CHAIN;
        }
        if (ledger.bounds().paths(crew).bound() == optimum) {
            return Kind.CROWDED_SPOT;
        }
        Workload workload = ledger.bounds().workload(crew);
        return IntStream.range(0, crew.typeCount()).anyMatch(type -> crew.has(type) && workload.weight(type) < 1)
                ? Kind.UNEQUAL_WEIGHTS
                : Kind.WORKLOAD;
    }

    @Test
    void everyCrewThatReachesACycleTimeContainsOneOfTheFrontier() {
        int reaching = 0;
        for (long seed : Seeds.first(80)) {
            Line line = RandomLines.line(seed, new RandomLines.Shape(2, 3, 5, 3, 0.15));
            LineModel model = new LineModel(line);
            ExhaustiveLine exhaustive = new ExhaustiveLine(line);
            Goal goal = Objective.CycleTime.of(model).goal(8 + seed % 12);
            Ledger ledger = new Ledger(model.workplaces().get(0));
            List<List<Integer>> crews = ExhaustiveLine.crews(exhaustive.counts());
            for (List<Integer> counts : crews.subList(0, crews.size() / 2)) {
                ledger.refute(crew(counts), steps(exhaustive.makespan(0, counts), model));
            }
            List<Crew> frontier = Frontier.of(ledger, goal, budget).orElseThrow();
            for (List<Integer> counts : crews) {
                if (exhaustive.allows(0, counts) && steps(exhaustive.makespan(0, counts), model) <= goal.cycleTime()) {
                    assertThat(frontier)
                            .as("seed %d, crew %s", seed, counts)
                            .anyMatch(smallest -> smallest.fitsIn(crew(counts)));
                    reaching++;
                }
            }
        }
        assertThat(reaching).isGreaterThan(100);
    }

    @Test
    void withEveryMakespanKnownTheMasterRefutesExactlyTheCycleTimesBelowTheOptimum() {
        int beyondQuickBound = 0;
        for (long seed : Seeds.first(100)) {
            Line line = RandomLines.line(seed, RandomLines.TINY);
            LineModel model = new LineModel(line);
            ExhaustiveLine exhaustive = new ExhaustiveLine(line);
            List<Ledger> ledgers = model.workplaces().stream().map(Ledger::new).toList();
            for (int workplace = 0; workplace < ledgers.size(); workplace++) {
                for (List<Integer> counts : ExhaustiveLine.crews(exhaustive.counts())) {
                    ledgers.get(workplace).refute(crew(counts), steps(exhaustive.makespan(workplace, counts), model));
                }
            }
            Objective objective = Objective.CycleTime.of(model);
            long optimum = steps(exhaustive.cycleTime().orElse(ExhaustiveSchedule.NONE), model);
            long quickBound = LineBound.of(LineBound.prepare(model, budget), model.agents());
            beyondQuickBound += quickBound < optimum ? 1 : 0;
            assertThat(quickBound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            assertThat(Master.decide(ledgers, objective.goal(Math.min(optimum - 1, model.horizon())), budget, 60)
                            .verdict())
                    .as("seed %d", seed)
                    .isEqualTo(Master.Verdict.IMPOSSIBLE);
            if (optimum != CrewBounds.IMPOSSIBLE) {
                assertThat(Master.decide(ledgers, objective.goal(optimum), budget, 60)
                                .verdict())
                        .as("seed %d", seed)
                        .isEqualTo(Master.Verdict.POSSIBLE);
            }
        }
        assertThat(beyondQuickBound).isGreaterThan(10);
    }
}
