package org.masa.solver.internal.check;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.On;
import org.masa.solver.Origin;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Position;
import org.masa.solver.Row;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.TimePoint;
import org.masa.solver.Violation;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.WorkplaceRange;

/** The free tasks a, b and c take 2 s each, on a row of three workplaces and then "End", which has the task z. */
class FreeTaskCheckTest {
    private static final Origin HERE = new Origin(7, 0, 0, "the statement");
    private static final Task A = task("a");

    private static Task task(String name) {
        return new Task(name, Optional.empty(), List.of(new Skill("Fitter", 2000, 2000, 2000)));
    }

    private static Line line(Task a, List<Rule> rules, List<AssignmentRule> assignmentRules) {
        LineBuilder builder = new LineBuilder("Test").clearance(1);
        builder.agent("Fitter", 16);
        builder.workplace("End").task("z").at(0).takes("Fitter", ofSeconds(2));
        Line end = builder.build();
        List<Workplace> workplaces = new ArrayList<>(
                new Workplace("S", Optional.empty(), List.of(), List.of(), List.of()).repeated(new Row("S", 3, HERE)));
        workplaces.addAll(end.workplaces());
        return new Line("Test", end.unit(), end.takt(), end.clearance(), end.types(), workplaces)
                .withFreeWork(List.of(a, task("b"), task("c")), rules, assignmentRules);
    }

    private static Line with(Task a) {
        return line(a, List.of(), List.of());
    }

    private static Line with(Rule rule) {
        return line(A, List.of(rule), List.of());
    }

    private static Line with(AssignmentRule rule) {
        return line(A, List.of(), List.of(rule));
    }

    private static Line on(WorkplaceRange... ranges) {
        return with(A.withOn(new On(List.of(ranges), HERE)));
    }

    private static Line order(long wait, OptionalLong longest) {
        return with(new Rule.Order(List.of(List.of("a", "b"), List.of("c")), wait, longest, HERE));
    }

    private static Line require(Optional<TimePoint> from) {
        return with(new Rule.Require(TimePoint.start("a"), from, OptionalLong.of(3000), OptionalLong.empty(), HERE));
    }

    private static Line distance(Optional<String> from) {
        return with(new AssignmentRule.Distance("b", from, OptionalInt.of(2), OptionalInt.of(2), HERE));
    }

    /** Bars part the workplaces, and "a3" starts at 3 s. Each task has an agent of its own. */
    private static Plan plan(String text) {
        List<WorkplacePlan> workplaces = new ArrayList<>();
        String[] parts = text.split("\\|", -1);
        for (String name : List.of("S-1", "S-2", "S-3", "End")) {
            List<PlannedTask> tasks = Arrays.stream(parts[workplaces.size()].split(" ", -1))
                    .filter(word -> !word.isEmpty())
                    .map(word -> {
                        long start = 1000 * Long.parseLong(word.substring(1));
                        return new PlannedTask(word.substring(0, 1), "Fitter", name + word, start, start + 2000, 0);
                    })
                    .toList();
            workplaces.add(new WorkplacePlan(name, Map.of("Fitter", 4), tasks));
        }
        return new Plan(workplaces);
    }

    static Stream<Arguments> cases() {
        Line plainOrder = order(0, OptionalLong.empty());
        Line apart = with(new Rule.Apart(List.of("a", "b", "z"), HERE));
        Line together = with(new AssignmentRule.Together(List.of("a", "b", "z"), HERE));
        Line separate = with(new AssignmentRule.Separate(List.of("a", "b", "z"), HERE));
        Line near = with(new Task("a", Optional.of(position()), A.skills()));
        return Stream.of(
                arguments("", with(A), "a0 b0||c0|z0"),
                arguments("missing-task", plainOrder, "|b0|c0|z0"),
                arguments("missing-task", distance(Optional.of("a")), "|b0|c0|z0"),
                arguments("duplicate-task", with(A), "a0|a0 b0|c0|z0"),
                arguments("duplicate-task", with(A), "a0 a4|b0|c0|z0"),
                arguments("unknown-task", with(A), "a0 z0|b0|c0|z0"),
                arguments("", on(WorkplaceRange.of("S")), "b0|c0|a0|z0"),
                arguments("on", on(WorkplaceRange.of("S")), "b0|c0||a0 z0"),
                arguments("", on(WorkplaceRange.of("S-2")), "b0|a0|c0|z0"),
                arguments("", on(new WorkplaceRange("S", 2, 9), WorkplaceRange.of("End")), "b0|c0||a0 z0"),
                arguments("on", on(new WorkplaceRange("S", 2, 9), WorkplaceRange.of("End")), "a0|b0|c0|z0"),
                arguments("on", on(WorkplaceRange.of("S", 2)), "b0|c0|a0|z0"),
                arguments("", with(A.withNow("S-2")), "a0|b0|c0|z0"),
                arguments("", with(A.withNow("S-2")).withMaxMoves(1), "a0|b0|c0|z0"),
                arguments("", with(A.withNow("S-1")).withMaxMoves(0), "a0|b0|c0|z0"),
                arguments("too-many-moves", with(A.withNow("S-9")).withMaxMoves(0), "a0|b0|c0|z0"),
                arguments("", plainOrder, "a9|b0 c2||z0"),
                arguments("order", plainOrder, "a0|b0 c1||z0"),
                arguments("workplace-order", plainOrder, "a0|c5|b0|z0"),
                arguments("split-wait", order(1000, OptionalLong.empty()), "a0|b0 c3||z0"),
                arguments("split-wait", order(0, OptionalLong.of(9000)), "a0 b0|c3||z0"),
                arguments("wait-too-short", order(1000, OptionalLong.empty()), "|a0 b0 c2||z0"),
                arguments("wait-too-long", order(0, OptionalLong.of(0)), "|a0 b0 c3||z0"),
                arguments("", require(Optional.empty()), "b0|a3|c0|z0"),
                arguments("require", require(Optional.empty()), "b0|a2|c0|z0"),
                arguments("split-require", require(Optional.of(TimePoint.start("z"))), "b0|a3|c0|z0"),
                arguments("require", require(Optional.of(TimePoint.end("z"))), "b0||c0|a3 z0"),
                arguments("", apart, "a0|b0|c0|z0"),
                arguments("apart", apart, "a0||c0|b1 z0"),
                arguments("too-near", near, "b0||c0|a1 z0"),
                arguments("", together, "c0|||a0 b0 z0"),
                arguments("together", together, "a0 b0|c0||z0"),
                arguments("", separate, "a0 c0|b0||z0"),
                arguments("separate", separate, "a0|c0||b0 z0"),
                arguments("", distance(Optional.of("a")), "a0 c0||b0|z0"),
                arguments("workplace-distance", distance(Optional.of("a")), "b0 c0||a0|z0"),
                arguments("workplace-distance", distance(Optional.of("a")), "a0 c0|||b0 z0"),
                arguments("", distance(Optional.empty()), "a0 c0|b0||z0"),
                arguments("workplace-distance", distance(Optional.empty()), "a0 c0||b0|z0"));
    }

    private static Position position() {
        return with(A).workplaces().get(3).tasks().get(0).position().orElseThrow();
    }

    @ParameterizedTest(name = "{index}: {0} in {2}")
    @MethodSource("cases")
    void findsExactlyTheFault(String code, Line line, String plan) {
        assertThat(PlanChecker.check(line, plan(plan)))
                .extracting(Violation::code)
                .isEqualTo(code.isEmpty() ? List.of() : List.of(code));
    }

    @Test
    void namesBothWorkplacesAndTheStatement() {
        assertThat(PlanChecker.check(order(0, OptionalLong.empty()), plan("a0|c5|b0|z0")))
                .containsExactly(new Violation(
                        "workplace-order",
                        "Task 'c' is in 'S-2', but must follow 'b', which is further on, in 'S-3'.",
                        HERE));
    }
}
