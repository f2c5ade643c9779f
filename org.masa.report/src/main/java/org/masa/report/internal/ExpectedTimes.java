package org.masa.report.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Words;

/** Warns of a plan that counts on tasks being quicker than they are expected to be. */
final class ExpectedTimes {
    private ExpectedTimes() {}

    /** Returns one sentence, if it applies. */
    static Optional<String> caveat(Answer answer) {
        return answer.plan()
                .map(plan -> hurried(answer.line(), plan))
                .filter(count -> count > 0)
                .map(count -> Words.count(count, "task")
                        + Words.plural(count, " is planned below its", " are planned below their")
                        + " expected time; try " + Call.EXPECTED_DURATIONS.inCommand() + " or "
                        + Call.SIMULATE.inCommand() + ".");
    }

    private static long hurried(Line line, Plan plan) {
        Map<String, Map<String, Task>> tasks = new HashMap<>();
        line.withAssignment(plan).workplaces().forEach(workplace -> {
            Map<String, Task> byName = new HashMap<>();
            workplace.tasks().forEach(task -> byName.put(task.name(), task));
            tasks.put(workplace.name(), byName);
        });
        long hurried = 0;
        for (WorkplacePlan workplace : plan.workplaces()) {
            Map<String, Task> byName = Objects.requireNonNull(tasks.get(workplace.name()));
            hurried += workplace.tasks().stream()
                    .filter(planned -> isHurried(planned, Objects.requireNonNull(byName.get(planned.name()))))
                    .count();
        }
        return hurried;
    }

    private static boolean isHurried(PlannedTask planned, Task task) {
        Map<String, Integer> members = new HashMap<>();
        planned.team().forEach(member -> members.merge(member.type(), 1, Integer::sum));
        Team team = new Team(members);
        return task.skills().stream()
                .anyMatch(skill -> planned.end() - planned.start() < skill.expected()
                        && skill.team().equals(team));
    }
}
