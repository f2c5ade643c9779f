package org.masa.solver.internal.check;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Clearance;
import org.masa.solver.PlannedTask;
import org.masa.solver.Rule;

/**
 * Tasks that share an agent, an {@code apart} or a spot do not overlap. A task is reported once for each reason, against
 * one task that is still running, so that a wholly wrong plan does not give a violation for every pair.
 */
final class OverlapCheck implements Rule.Visitor {
    private final PlannedTasks tasks;
    private final Violations violations;

    private OverlapCheck(PlannedTasks tasks, Violations violations) {
        this.tasks = tasks;
        this.violations = violations;
    }

    static void check(PlannedTasks tasks, SafetyDistances distances, Violations violations) {
        OverlapCheck check = new OverlapCheck(tasks, violations);
        check.agents();
        for (Rule rule : tasks.rules()) {
            rule.accept(check);
        }
        check.distances(distances);
    }

    private void agents() {
        Map<String, PlannedTask> lastToEnd = new HashMap<>();
        for (int number = 0; number < tasks.size(); number++) {
            if (tasks.takesTime(number)) {
                PlannedTask task = tasks.task(number);
                for (PlannedTask.Member member : task.team()) {
                    PlannedTask last = lastToEnd.get(member.agent());
                    if (last != null
                            && last.end() > task.start()
                            && !last.name().equals(task.name())) {
                        violations.add(
                                "agent-overlap", overlap(last, task) + ", but '" + member.agent() + "' does both");
                    }
                    lastToEnd.put(member.agent(), later(last, task));
                }
            }
        }
    }

    @Override
    public void order(Rule.Order order) {
        // LagCheck judges it.
    }

    @Override
    public void require(Rule.Require require) {
        // LagCheck judges it.
    }

    @Override
    public void apart(Rule.Apart rule) {
        PlannedTask last = null;
        for (int number : tasks.numbersOf(rule.tasks())) {
            if (tasks.takesTime(number)) {
                PlannedTask task = tasks.task(number);
                if (last != null && last.end() > task.start()) {
                    violations.add("apart", overlap(last, task) + ", but they must stay apart", rule.origin());
                }
                last = later(last, task);
            }
        }
    }

    private void distances(SafetyDistances distances) {
        int[] running = new int[tasks.size()];
        long[] ends = new long[tasks.size()];
        int size = 0;
        for (int task = 0; task < tasks.size(); task++) {
            if (!distances.affects(task)) {
                continue;
            }
            long now = tasks.task(task).start();
            int kept = 0;
            int clash = -1;
            for (int i = 0; i < size; i++) {
                int other = running[i];
                if (ends[other] > now) {
                    running[kept++] = other;
                    clash = clash < 0 && distances.tooNear(other, task) ? other : clash;
                }
            }
            running[kept] = task;
            ends[task] = tasks.task(task).end();
            size = kept + 1;
            if (clash >= 0) {
                Clearance needed = distances.neededBetween(clash, task);
                violations.add(
                        "too-near",
                        overlap(tasks.task(clash), tasks.task(task)) + ", but they are less than "
                                + needed.metres().toPlainString() + " m apart",
                        needed.origin());
            }
        }
    }

    private static PlannedTask later(@Nullable PlannedTask last, PlannedTask task) {
        return last == null || task.end() > last.end() ? task : last;
    }

    private String overlap(PlannedTask first, PlannedTask second) {
        return violations.withTimes(first) + " and " + violations.withTimes(second) + " overlap";
    }
}
