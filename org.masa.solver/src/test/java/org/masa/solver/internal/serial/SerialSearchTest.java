package org.masa.solver.internal.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.Task;
import org.masa.solver.internal.answer.Plans;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Statements;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.testing.Seeds;

/** The search by stations, with no other search or bound to hide its faults. */
class SerialSearchTest {
    private static final long NONE = Long.MAX_VALUE;

    /** The optimum that the search proves. Its plan goes through the checker. */
    private static long proven(BalanceModel model, Objective objective, Options options) {
        Incumbent incumbent = new Incumbent(objective, standing -> {});
        SerialSearch.run(model, new Budget(options, 0), incumbent, standing -> false);
        Standing standing = incumbent.close();
        standing.best().ifPresent(best -> Plans.checked(model, model.line(), best));
        assertThat(standing.bound()).as("%s, %s", objective, model.line()).isEqualTo(standing.value());
        return standing.value();
    }

    /** Each way by itself must find a plan with the optimum, and refute all below it. */
    private static void check(BalanceModel model, Objective objective, long optimum, long seed) {
        assertThat(proven(model, objective, seed % 2 == 0 ? Questions.PATIENT : Questions.PATIENT.withWorkLimit(100)))
                .as("%s, %s", objective, model.line())
                .isEqualTo(optimum);
        SerialLine line = SerialLine.of(model, objective.goal(0)).orElseThrow();
        for (Beam.Way way : Beam.Way.values()) {
            if (optimum != NONE) {
                assertThat(verdict(line, objective.goal(optimum), way, seed))
                        .as("%s, %s, %s", way, objective, model.line())
                        .isEqualTo(Beam.Verdict.FOUND);
            }
            if (optimum > 0) {
                assertThat(verdict(line, objective.goal(Math.min(optimum - 1, objective.ceiling())), way, seed))
                        .as("%s, %s, %s", way, objective, model.line())
                        .isEqualTo(Beam.Verdict.REFUTED);
            }
        }
    }

    private static Beam.Verdict verdict(SerialLine line, Goal goal, Beam.Way way, long seed) {
        Question question = Questions.of(line, goal);
        Taste taste = Taste.random(new SplittableRandom(seed));
        Beam.Verdict verdict = question.isRefuted ? Beam.Verdict.REFUTED : Beam.Verdict.UNKNOWN;
        for (int width = 1; verdict == Beam.Verdict.UNKNOWN; width *= 4) {
            verdict = new Beam(question, way, width, taste, Questions.effort()).run();
        }
        return verdict;
    }

    private static long takt(BalanceModel model, long cycleTime, long seed) {
        return cycleTime == NONE ? 9000 : cycleTime * model.step() * (4 + seed % 5) / 4;
    }

    @Test
    void smallLinesAgreeWithExhaustiveSearch() {
        Set<String> seen = new HashSet<>();
        List<SerialLine> planned = new ArrayList<>();
        for (long seed : Seeds.first(300)) {
            Line line = RandomSerialLines.line(seed, 4 + (int) (seed % 3), 4);
            BalanceModel model = new BalanceModel(line, Statements.ALL);
            Objective fastest = Objective.CycleTime.of(model);
            Optional<SerialLine> serial = SerialLine.of(model, fastest.goal(0));
            if (serial.isEmpty()) {
                continue;
            }
            ExhaustiveLine exhaustive = new ExhaustiveLine(line);
            long cycleTime = exhaustive.cycleTime().stream()
                    .map(millis -> millis / model.step())
                    .findAny()
                    .orElse(NONE);
            long takt = takt(model, cycleTime, seed);
            Objective.Cost cheapest = Objective.Cost.of(model, takt);
            long cost = exhaustive
                    .cheapest(takt)
                    .map(sum -> sum.divide(cheapest.unit()).longValueExact())
                    .orElse(NONE);

            check(model, fastest, cycleTime, seed);
            check(model, cheapest, cost, seed);

            seen.add(serial.get().isUniform + " " + (serial.get().kinds.length > 1) + " " + (cycleTime == NONE));
            SerialLine.of(model, cheapest.goal(0))
                    .filter(priced -> cost != NONE)
                    .ifPresent(planned::add);
        }
        assertThat(seen).as("uniform or not, alike or not, with a plan or not").hasSize(8);
        assertThat(planned).as("twins").anyMatch(line -> line.kinds[0].types().size() > 1);
        assertThat(planned)
                .as("a cheaper workplace further on")
                .anyMatch(line -> line.isUniform && line.cheapestFirst()[0] > 0);
    }

    @Test
    void aLineThatIsAlreadyAtItsBestMovesNothing() {
        int planned = 0;
        for (long seed : Seeds.first(12)) {
            Line line = RandomSerialLines.line(seed, 14, 6);
            Optional<Plan> plan = Masa.solve(line, Questions.PATIENT).plan();
            if (plan.isPresent()) {
                Map<String, String> today = new HashMap<>();
                plan.get()
                        .workplaces()
                        .forEach(workplace ->
                                workplace.tasks().forEach(task -> today.put(task.name(), workplace.name())));
                List<Task> tasks = line.freeTasks().stream()
                        .map(task -> task.withNow(today.get(task.name())))
                        .toList();
                BalanceModel model = new BalanceModel(
                        line.withFreeWork(tasks, line.rules(), line.assignmentRules()), Statements.ALL);
                Incumbent incumbent = new Incumbent(Objective.CycleTime.of(model), standing -> {});

                SerialSearch.run(
                        model, new Budget(Questions.PATIENT.withWorkLimit(100), 0), incumbent, standing -> false);

                assertThat(model.moves(incumbent.standing().best().orElseThrow()))
                        .as("%s", model.line())
                        .isZero();
                planned++;
            }
        }
        assertThat(planned).isGreaterThan(6);
    }

    @Test
    void midSizedLinesAgreeWithDirect() {
        int served = 0;
        int gated = 0;
        for (long seed : Seeds.first(40)) {
            BalanceModel model =
                    new BalanceModel(RandomSerialLines.line(seed, 9 + (int) (seed % 6), 6), Statements.ALL);
            Objective fastest = Objective.CycleTime.of(model);
            if (SerialLine.of(model, fastest.goal(0)).isPresent()) {
                long cycleTime = Questions.direct(model, fastest);
                Objective cheapest = Objective.Cost.of(model, takt(model, cycleTime, seed));

                check(model, fastest, cycleTime, seed);
                check(model, cheapest, Questions.direct(model, cheapest), seed);
                served++;
                gated += model.activityCount() > model.taskCount() ? 1 : 0;
            }
        }
        assertThat(served).isGreaterThan(30);
        assertThat(gated).isPositive();
    }

    @Test
    void theWidestBeamKeepsItsStatesWithinTheCap() {
        long cap = 8_000;
        long most = 0;
        for (long seed : Seeds.first(40)) {
            BalanceModel model = new BalanceModel(RandomSerialLines.line(seed, 40, 24), Statements.ALL);
            Objective fastest = Objective.CycleTime.of(model);
            SerialLine line = SerialLine.of(model, fastest.goal(0)).orElse(null);
            Question question = line == null ? null : Questions.of(line, fastest.goal(fastest.ceiling() / 10));
            if (question != null && !question.isRefuted) {
                Taste taste = Taste.random(new SplittableRandom(seed));
                Beam beam = new Beam(question, Beam.Way.FORWARD, Beam.widest(question, cap), taste, Questions.effort());
                beam.run();
                most = Math.max(most, beam.bytes());
            }
        }
        assertThat(most).isBetween(cap / 4, cap);
    }

    @Test
    void aSearchWithNoMemoryToWidenEndsAndClaimsNothingFalse() {
        int open = 0;
        for (long seed : Seeds.first(40)) {
            BalanceModel model = new BalanceModel(RandomSerialLines.line(seed, 16, 7), Statements.ALL);
            Objective fastest = Objective.CycleTime.of(model);
            if (SerialLine.of(model, fastest.goal(0)).isPresent()) {
                Incumbent incumbent = new Incumbent(fastest, standing -> {});
                Budget budget = new Budget(Questions.PATIENT.withWorkLimit(100), 0);
                SerialLine line = SerialLine.of(model, fastest.goal(0)).orElseThrow();
                SerialSearch.search(line, budget, incumbent, standing -> false, 0);

                assertThat(budget.isOver()).isFalse();
                assertThat(proven(model, fastest, Questions.PATIENT))
                        .isBetween(
                                incumbent.standing().bound(),
                                incumbent.standing().value());
                open += incumbent.standing().isProven() ? 0 : 1;
            }
        }
        assertThat(open).isPositive();
    }
}
