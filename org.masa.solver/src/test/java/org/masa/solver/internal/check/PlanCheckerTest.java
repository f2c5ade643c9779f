package org.masa.solver.internal.check;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.TimePoint;
import org.masa.solver.Violation;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.WorkplacePlan;

class PlanCheckerTest {
    private static final Map<String, Integer> CREW = Map.of("Robot", 1, "Fitter", 2);
    private static final List<PlannedTask> GOOD = List.of(
            task("load", "Fitter-1", 0, 4),
            task("drill", "Robot-1", 6, 12),
            task("wipe", "Fitter-1", 12, 14),
            task("scan", "Fitter-2", 15, 18),
            task("log", "Fitter-2", 20, 22),
            task("tick", "Robot-1", 8, 8));
    private static final WorkplacePlan PACK = pack("Fitter-3", 1);

    private static Line line() {
        LineBuilder line = new LineBuilder("Test").clearance(1);
        line.agent("Robot", 2).keepOut(3);
        line.agent("Fitter", 4);
        WorkplaceBuilder cell = line.workplace("Cell").crew(3, 4).crew("Robot", 0, 1);
        cell.task("load").at(0).takes("Fitter", ofSeconds(4));
        cell.task("drill").at(0).takes("Robot", ofSeconds(6), ofSeconds(7)).takes("Fitter", ofSeconds(6));
        cell.task("wipe").at(2).takes("Fitter", ofSeconds(2));
        cell.task("scan").at(2.5).takes("Fitter", ofSeconds(3));
        cell.task("log").takes("Fitter", ofSeconds(2));
        cell.task("tick").at(0).takes("Robot", Duration.ZERO);
        cell.order("load").then("drill").waiting(ofSeconds(1), ofSeconds(2));
        cell.order("load").then("wipe", "log");
        cell.require(TimePoint.end("scan"), TimePoint.start("load")).atMost(ofSeconds(18));
        cell.require(TimePoint.start("scan")).atLeast(ofSeconds(5));
        cell.apart("drill", "log");
        line.workplace("Pack").task("box").takes("Fitter", ofSeconds(1));
        return line.build();
    }

    private static PlannedTask task(String name, String agent, long start, long end) {
        return new PlannedTask(name, agent.substring(0, agent.indexOf('-')), agent, start * 1000, end * 1000, 0);
    }

    private static WorkplacePlan pack(String agent, int fitters) {
        return new WorkplacePlan("Pack", Map.of("Fitter", fitters), List.of(task("box", agent, 0, 1)));
    }

    private static WorkplacePlan cell(Map<String, Integer> crew, List<PlannedTask> tasks) {
        return new WorkplacePlan("Cell", crew, tasks);
    }

    private static Plan plan(WorkplacePlan... workplaces) {
        return new Plan(List.of(workplaces));
    }

    private static List<PlannedTask> replacing(PlannedTask changed) {
        return GOOD.stream()
                .map(task -> task.name().equals(changed.name()) ? changed : task)
                .toList();
    }

    private static Plan changing(PlannedTask changed) {
        return plan(cell(CREW, replacing(changed)), PACK);
    }

    private static Plan adding(PlannedTask added) {
        return plan(cell(CREW, Stream.concat(GOOD.stream(), Stream.of(added)).toList()), PACK);
    }

    static Stream<Arguments> brokenPlans() {
        WorkplacePlan cell = cell(CREW, GOOD);
        return Stream.of(
                arguments("missing-workplace", plan(cell)),
                arguments("duplicate-workplace", plan(cell, PACK, PACK)),
                arguments("unknown-workplace", plan(cell, PACK, new WorkplacePlan("Other", Map.of(), List.of()))),
                arguments("missing-task", plan(cell(CREW, GOOD.subList(1, GOOD.size())), PACK)),
                arguments("duplicate-task", adding(task("log", "Fitter-2", 30, 32))),
                arguments("unknown-task", adding(task("other", "Fitter-2", 30, 32))),
                arguments("wrong-type", changing(task("log", "Robot-1", 20, 22))),
                arguments("duration", changing(task("log", "Fitter-2", 20, 21))),
                arguments("duration", changing(task("log", "Fitter-2", 20, 23))),
                arguments("duration", changing(task("log", "Fitter-2", 22, 20))),
                arguments("negative-start", changing(task("tick", "Robot-1", -1, -1))),
                arguments(
                        "time-out-of-range",
                        changing(new PlannedTask("log", "Fitter", "Fitter-2", Long.MIN_VALUE, Long.MAX_VALUE, 0))),
                arguments(
                        "duration",
                        changing(new PlannedTask(
                                "log", "Fitter", "Fitter-2", Long.MAX_VALUE, Long.MIN_VALUE + 1999, 0))),
                arguments("unknown-type", plan(cell(Map.of("Robot", 1, "Fitter", 2, "Ghost", 1), GOOD), PACK)),
                arguments(
                        "negative-crew",
                        plan(cell, new WorkplacePlan("Pack", Map.of("Fitter", 1, "Robot", -1), PACK.tasks()))),
                arguments("crew-limit", plan(cell(Map.of("Robot", 2, "Fitter", 2), GOOD), PACK)),
                arguments("crew-too-small", changing(task("log", "Fitter-9", 20, 22))),
                arguments("crew-too-small", plan(cell, pack("Fitter-3", 0))),
                arguments("agent-count", plan(cell, pack("Fitter-3", 3))),
                arguments("agent-count", plan(cell, pack("Fitter-3", Integer.MAX_VALUE))),
                arguments("agent-shared", plan(cell, pack("Fitter-1", 1))),
                arguments(
                        "agent-type",
                        plan(
                                cell(
                                        Map.of("Robot", 1, "Fitter", 3),
                                        replacing(new PlannedTask("log", "Fitter", "Robot-1", 20_000, 22_000, 0))),
                                PACK)),
                arguments("agent-overlap", changing(task("log", "Fitter-2", 17, 19))),
                arguments("order", changing(task("log", "Fitter-2", 3, 5))),
                arguments("wait-too-short", changing(task("drill", "Robot-1", 4, 10))),
                arguments("wait-too-long", changing(task("drill", "Robot-1", 30, 36))),
                arguments("require", changing(task("scan", "Fitter-2", 16, 19))),
                arguments("require", changing(task("scan", "Fitter-2", 1, 4))),
                arguments("apart", changing(task("log", "Fitter-2", 11, 13))),
                arguments("too-near", changing(task("scan", "Fitter-2", 12, 15))),
                arguments("too-near", changing(task("scan", "Fitter-2", 8, 11))));
    }

    @Test
    void acceptsTasksThatTouchAndAZeroTimeInsideAnother() {
        assertThat(PlanChecker.check(line(), plan(cell(CREW, GOOD), PACK))).isEmpty();
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("brokenPlans")
    void findsExactlyTheFault(String code, Plan plan) {
        assertThat(PlanChecker.check(line(), plan)).extracting(Violation::code).containsExactly(code);
    }

    @Test
    void countsAllTypesAgainstACrewLimit() {
        List<PlannedTask> byOneFitter = GOOD.stream()
                .map(task -> new PlannedTask(task.name(), task.type(), task.type(), task.start(), task.end(), 0))
                .toList();
        assertThat(PlanChecker.check(line(), plan(cell(Map.of("Robot", 1, "Fitter", 1), byOneFitter), PACK)))
                .extracting(Violation::message)
                .containsExactly("In workplace 'Cell', the crew has 2 in all, but needs at least 3.");
    }

    @Test
    void keepOutFollowsTheChosenType() {
        List<PlannedTask> byHand = new ArrayList<>(GOOD);
        byHand.set(1, task("drill", "Fitter-1", 6, 12));
        byHand.set(3, task("scan", "Fitter-2", 8, 11));
        assertThat(PlanChecker.check(line(), plan(cell(CREW, byHand), PACK))).isEmpty();
    }

    @Test
    void namesTasksTimesAndTheStatement() {
        Violation violation = PlanChecker.check(line(), changing(task("scan", "Fitter-2", 8, 11)))
                .get(0);
        assertThat(violation.message())
                .isEqualTo(
                        "In workplace 'Cell', 'drill' (6 s to 12 s) and 'scan' (8 s to 11 s) overlap, but they are less than 3 m apart.");
        assertThat(violation.origin().text()).contains("keepout");
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 0.3, 0, 0.2, false",
        "0.1, 0.4, 0.4, 0.5, false",
        "0.1, 0.4, 0.4, 0.500000000000000000000000000001, true",
        "999999.1, 999999.299999999999999999999999999999, 0, 0.2, true",
        "999999.000000000001, 999999.300000000001, 0.4, 0.5, false",
        "5, 5, 0, 0, false"
    })
    void comparesDistancesExactly(
            BigDecimal from, BigDecimal to, BigDecimal height, BigDecimal clearance, boolean tooNear) {
        LineBuilder line = new LineBuilder("Test").clearance(1_000);
        line.agent("Fitter", 2);
        WorkplaceBuilder cell = line.workplace("Cell").clearance(clearance);
        cell.task("a").at(from, BigDecimal.ZERO, BigDecimal.ZERO).takes("Fitter", ofSeconds(1));
        cell.task("b").at(to, BigDecimal.ZERO, height).takes("Fitter", ofSeconds(1));
        Plan plan = plan(cell(Map.of("Fitter", 2), List.of(task("a", "Fitter-1", 0, 1), task("b", "Fitter-2", 0, 1))));
        assertThat(PlanChecker.check(line.build(), plan)).hasSize(tooNear ? 1 : 0);
    }

    @Test
    void agreesWithAPairwiseJudgeWhenATaskMoves() {
        int broken = 0;
        for (int seed = 0; seed < 2_000; seed++) {
            PlannedLine good = PlannedLine.random(seed);
            Random random = new Random(-seed);
            List<PlannedTask> tasks = new ArrayList<>(good.tasks());
            int moved = random.nextInt(tasks.size());
            tasks.set(moved, PlannedLine.shifted(tasks.get(moved), random.nextInt(7) - 2));
            PlannedLine changed = good.with(tasks);
            assertThat(PlanChecker.check(changed.line(), changed.plan()).isEmpty())
                    .as("seed %d", seed)
                    .isEqualTo(changed.isValid());
            broken += changed.isValid() ? 0 : 1;
        }
        assertThat(broken).isBetween(400, 1_600);
    }
}
