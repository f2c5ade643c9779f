package org.masa.solver.internal.analysis;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.check.PlanChecker;
import org.masa.solver.internal.check.PlannedLine;

class SlackTest {
    @Test
    void isTheLongestDelayThatTheOthersCanAbsorb() {
        for (int seed = 0; seed < 600; seed++) {
            PlannedLine planned = PlannedLine.random(seed);
            Map<String, Long> slacks = Slack.of(planned.line(), planned.plan()).get("W");
            for (int task = 0; task < planned.tasks().size(); task++) {
                long slack = slacks.get("t" + task);
                assertThat(absorbs(planned, task, slack))
                        .as("seed %d, task %d", seed, task)
                        .isTrue();
                assertThat(absorbs(planned, task, slack + 1))
                        .as("seed %d, task %d", seed, task)
                        .isFalse();
            }
        }
    }

    /** Delays one task, then pushes whichever is too early by a millisecond, until all is well or the cycle overruns. */
    private static boolean absorbs(PlannedLine planned, int delayed, long delay) {
        List<PlannedTask> tasks = new ArrayList<>(planned.tasks());
        tasks.set(delayed, PlannedLine.shifted(tasks.get(delayed), delay));
        while (planned.with(tasks).plan().cycleTime() <= planned.plan().cycleTime()) {
            Optional<String> early = tooEarly(planned, planned.with(tasks));
            if (early.isEmpty() || early.get().isEmpty()) {
                return early.isEmpty();
            }
            int pushed = PlannedLine.numberOf(early.get());
            tasks.set(pushed, PlannedLine.shifted(tasks.get(pushed), 1));
        }
        return false;
    }

    private static Optional<String> tooEarly(PlannedLine before, PlannedLine now) {
        for (int a = 0; a < now.tasks().size(); a++) {
            for (int b = 0; b < now.tasks().size(); b++) {
                PlannedTask first = before.tasks().get(a);
                PlannedTask second = before.tasks().get(b);
                if (first.start() < second.start()
                        && before.mustNotOverlap(first, second)
                        && now.tasks().get(a).end() > now.tasks().get(b).start()) {
                    return Optional.of(second.name());
                }
            }
        }
        return now.workplace().rules().stream()
                .flatMap(rule -> now.tooEarlyFor(rule).stream())
                .findFirst();
    }

    @ParameterizedTest(name = "tasks {0} m apart")
    @ValueSource(doubles = {0, 0.0001})
    void countsToTheEndOfTheLinesCycleInTheLargestWorkplace(double spacing) {
        int size = Limits.TASKS_PER_WORKPLACE;
        LineBuilder builder = new LineBuilder("Large").clearance(1);
        builder.agent("A", 3);
        builder.workplace("Slow").task("long").takes("A", ofMillis(size + 7));
        WorkplaceBuilder crowded = builder.workplace("Crowded");
        List<PlannedTask> tasks = new ArrayList<>();
        for (int task = 0; task < size; task++) {
            crowded.task("t" + task).at(task * spacing).takes("A", ofMillis(1));
            tasks.add(new PlannedTask("t" + task, "A", "A-" + task % 2, task, task + 1, 0));
        }
        String[] names = tasks.stream().map(PlannedTask::name).toArray(String[]::new);
        crowded.order(Arrays.copyOf(names, size / 2)).then(Arrays.copyOfRange(names, size / 2, size));
        Line line = builder.build();
        Plan plan = new Plan(List.of(
                new WorkplacePlan("Crowded", Map.of("A", 2), tasks),
                new WorkplacePlan(
                        "Slow", Map.of("A", 1), List.of(new PlannedTask("long", "A", "A-2", 0, size + 7, 0)))));

        assertThat(PlanChecker.check(line, plan)).isEmpty();
        assertThat(Slack.of(line, plan).get("Crowded").values()).hasSize(size).allMatch(slack -> slack == 7);
    }
}
