package org.masa.solver;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.masa.solver.TimePoint.end;
import static org.masa.solver.TimePoint.start;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What a simulation makes of lags and turns, in plans that are written out. */
class SimulatedRulesTest {
    private static Line line(Consumer<WorkplaceBuilder> work) {
        LineBuilder line = new LineBuilder("L");
        line.agent("F", 9);
        work.accept(line.workplace("W"));
        return line.build();
    }

    private static void task(WorkplaceBuilder work, String name, long shortest, long longest) {
        work.task(name).takes("F", ofSeconds(shortest), ofSeconds(longest), ofSeconds(shortest));
    }

    private static PlannedTask at(String task, int agent, long start, long end) {
        return new PlannedTask(task, "F", "F-" + agent, 1_000 * start, 1_000 * end, 0);
    }

    private static Simulation simulate(Line line, PlannedTask... tasks) {
        Plan plan = new Plan(List.of(new WorkplacePlan("W", Map.of("F", 9), List.of(tasks))));
        return Replays.simulate(line, plan, SimulationOptions.defaults().withCycles(40_000));
    }

    @Test
    void aBrokenDeadlineDelaysNoOtherTask() {
        Line line = line(work -> {
            task(work, "early", 1, 21);
            task(work, "late", 1, 1);
            work.require(end("early")).atMost(ofSeconds(11));
            work.require(end("late")).atLeast(ofSeconds(31));
        });

        Simulation result = simulate(line, at("early", 1, 0, 1), at("late", 2, 30, 31));

        assertThat(result.cycleTime().longest()).isEqualTo(31_000);
        assertThat(result.rules().get(0).broken()).isCloseTo(0.25, within(0.01));
    }

    @Test
    void aBrokenPotLifeDoesNotDelayWhatFollowsTheGlue() {
        Line line = line(work -> {
            task(work, "fit", 10, 30);
            task(work, "clamp", 1, 1);
            task(work, "glue", 2, 2);
            task(work, "sand", 30, 30);
            task(work, "wipe", 1, 1);
            work.order("glue").then("clamp").waiting(ZERO, ZERO);
            work.order("sand").then("wipe").waiting(ZERO, ofSeconds(5));
            work.require(end("wipe")).atLeast(ofSeconds(20));
        });

        Simulation result = simulate(
                line,
                at("fit", 1, 0, 10),
                at("clamp", 1, 10, 11),
                at("glue", 2, 8, 10),
                at("sand", 2, 10, 40),
                at("wipe", 2, 40, 41));

        assertThat(result.cycleTime().longest()).isEqualTo(41_000);
    }

    @Test
    void aTaskThatIsHeldBackWaitsForOneThatEndsJustAsItIsDue() {
        Line line = line(work -> {
            task(work, "prepare", 5, 15);
            task(work, "fit", 2, 2);
            task(work, "clamp", 1, 1);
            task(work, "glue", 2, 2);
            work.order("glue").then("clamp").waiting(ZERO, ZERO);
        });

        Simulation result =
                simulate(line, at("prepare", 1, 0, 5), at("fit", 1, 5, 7), at("clamp", 1, 7, 8), at("glue", 2, 5, 7));

        assertThat(result.rules().get(0).broken()).isZero();
    }

    @Test
    void oneAgentNeverDoesTwoTasksAtOnceThoughThePlanGaveThemNoTime() {
        Line line = line(work -> {
            task(work, "a", 0, 6);
            task(work, "b", 0, 6);
            work.require(start("a"), start("b")).exactly(ZERO);
        });

        Simulation result = simulate(line, at("a", 1, 0, 0), at("b", 1, 0, 0));

        assertThat(result.cycleTime().mean()).isCloseTo(4_000, within(40.0));
        assertThat(result.rules().get(0).broken()).isGreaterThan(0.99);
    }

    @Test
    void aNegativeLagIsTimedFromTheStartAndBreaksWhenTheEndIsLate() {
        Line line = line(work -> {
            task(work, "a", 10, 20);
            task(work, "b", 30, 30);
            work.require(start("b"), end("a")).atLeast(ofSeconds(-4));
        });

        Simulation result = simulate(line, at("a", 1, 0, 15), at("b", 2, 11, 41));

        assertThat(result.cycleTime().shortest()).isEqualTo(41_000);
        assertThat(result.cycleTime().longest()).isEqualTo(41_000);
        assertThat(result.rules().get(0).broken()).isCloseTo(0.25, within(0.01));
    }

    @Test
    void rivalsTakeTurnsHoweverLongTheyTake() {
        Line line = line(work -> {
            work.clearance(2);
            task(work, "a", 0, 30);
            work.task("b").at(0).takes("F", ofSeconds(10), ofSeconds(40));
            work.task("c").at(1).takes("F", ofSeconds(10), ofSeconds(40));
            work.apart("a", "b");
        });

        Simulation result = simulate(line, at("a", 1, 0, 0), at("b", 2, 0, 10), at("c", 3, 10, 20));

        assertThat(result.cycleTime().mean()).isCloseTo(10_000 + 20_000 + 20_000, within(250.0));
    }

    @Test
    void aPlanForTheLongestTimesCountsOnEachProductsLongest() {
        LineBuilder line = new LineBuilder("L").product("A", 1).product("B", 1);
        line.agent("F", 9);
        WorkplaceBuilder work = line.workplace("W");
        work.task("fit")
                .takes("F", ofSeconds(10), ofSeconds(18))
                .forProducts("B")
                .takes("F", ofSeconds(10), ofSeconds(22));
        task(work, "glue", 2, 2);
        task(work, "clamp", 1, 1);
        work.order("glue").then("clamp").waiting(ZERO, ofSeconds(6));

        Simulation result = simulate(line.build(), at("fit", 1, 0, 20), at("clamp", 1, 20, 21), at("glue", 2, 12, 14));

        assertThat(result.rules().get(0).broken()).isZero();
    }
}
