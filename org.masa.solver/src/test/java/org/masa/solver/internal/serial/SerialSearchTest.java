package org.masa.solver.internal.serial;

import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.sat.DirectSearch;
import java.time.Duration;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.internal.search.Goal;
import java.util.HashSet;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.Line;
import org.masa.solver.internal.search.Objective;
import java.util.Optional;
import org.masa.solver.Options;
import org.masa.solver.internal.answer.Plans;
import org.masa.solver.testing.Seeds;
import java.util.Set;
import java.util.SplittableRandom;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.model.Statements;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

/** The search by stations, with no other search or bound to hide its faults. */
class SerialSearchTest {
    private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(2));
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

    private static long direct(BalanceModel model, Objective objective) {
        Incumbent incumbent = new Incumbent(objective, standing -> {});
        DirectSearch.run(model, new Budget(PATIENT, 0), incumbent, 1);
        assertThat(incumbent.standing().isProven()).isTrue();
        return incumbent.standing().value();
    }

    /** Each way by itself must find a plan with the optimum, and refute all below it. */
    private static void check(BalanceModel model, Objective objective, long optimum, long seed) {
        assertThat(proven(model, objective, seed % 2 == 0 ? PATIENT : PATIENT.withWorkLimit(100)))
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
        for (long seed : Seeds.first(300)) {
            Line line = RandomSerialLines.line(seed, 4 + (int) (seed % 3), 4);
            BalanceModel model = new BalanceModel(line, Statements.ALL);
            Objective fastest = Objective.CycleTime.of(model);
            Optional<SerialLine> serial = SerialLine.of(model, fastest.goal(0));
            if (serial.isEmpty()) {
                continue;
            }
            ExhaustiveLine exhaustive = new ExhaustiveLine(line);
            long cycleTime = exhaustive.cycleTime().stream().map(millis -> millis / model.step()).findAny().orElse(NONE);
            long takt = takt(model, cycleTime, seed);
            Objective.Cost cheapest = Objective.Cost.of(model, takt);
            long cost = exhaustive.cheapest(takt).map(sum -> sum.divide(cheapest.unit()).longValueExact()).orElse(NONE);

            check(model, fastest, cycleTime, seed);
            check(model, cheapest, cost, seed);

            seen.add(serial.get().isUniform + " " + (serial.get().kinds.length > 1) + " " + (cycleTime == NONE));
        }
        assertThat(seen).as("uniform or not, alike or not, with a plan or not").hasSize(8);
    }

    @Test
    void midSizedLinesAgreeWithDirect() {
        int served = 0;
        for (long seed : Seeds.first(40)) {
            BalanceModel model = new BalanceModel(RandomSerialLines.line(seed, 10 + (int) (seed % 7), 7), Statements.ALL);
            Objective fastest = Objective.CycleTime.of(model);
            if (SerialLine.of(model, fastest.goal(0)).isPresent()) {
                long cycleTime = direct(model, fastest);
                Objective cheapest = Objective.Cost.of(model, takt(model, cycleTime, seed));

                check(model, fastest, cycleTime, seed);
                check(model, cheapest, direct(model, cheapest), seed);
                served++;
            }
        }
        assertThat(served).isGreaterThan(30);
    }
}
