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
final class OverlapCheck {
    private final Schedule schedule;
    private final Findings findings;

    private OverlapCheck(Schedule schedule, Findings findings) {
        this.schedule = schedule;
        this.findings = findings;
    }

    static void check(Schedule schedule, SafetyDistances distances, Findings findings) {
        OverlapCheck check = new OverlapCheck(schedule, findings);
        check.agents();
        for (Rule rule : schedule.workplace().rules()) {
            if (rule instanceof Rule.Apart apart) {
                check.apart(apart);
            }
        }
        check.distances(distances);
    }

    private void agents() {
        Map<String, PlannedTask> lastToEnd = new HashMap<>();
        for (int number = 0; number < schedule.size(); number++) {
            if (schedule.takesTime(number)) {
                PlannedTask task = schedule.task(number);
                PlannedTask last = lastToEnd.get(task.agent());
                if (last != null && last.end() > task.start()) {
                    findings.add("agent-overlap", overlap(last, task) + ", but '" + task.agent() + "' does both");
                }
                lastToEnd.put(task.agent(), later(last, task));
            }
        }
    }

    private void apart(Rule.Apart rule) {
        PlannedTask last = null;
        for (int number : schedule.numbersOf(rule.tasks())) {
            if (schedule.takesTime(number)) {
                PlannedTask task = schedule.task(number);
                if (last != null && last.end() > task.start()) {
                    findings.add("apart", overlap(last, task) + ", but they must stay apart", rule.origin());
                }
                last = later(last, task);
            }
        }
    }

    private void distances(SafetyDistances distances) {
        int[] running = new int[schedule.size()];
        long[] ends = new long[schedule.size()];
        int size = 0;
        for (int task = 0; task < schedule.size(); task++) {
            if (!distances.affects(task)) {
                continue;
            }
            long now = schedule.task(task).start();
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
            ends[task] = schedule.task(task).end();
            size = kept + 1;
            if (clash >= 0) {
                Clearance needed = distances.neededBetween(clash, task);
                findings.add(
                        "too-near",
                        overlap(schedule.task(clash), schedule.task(task)) + ", but they are less than "
                                + needed.metres().toPlainString() + " m apart",
                        needed.origin());
            }
        }
    }

    private static PlannedTask later(@Nullable PlannedTask last, PlannedTask task) {
        return last == null || task.end() > last.end() ? task : last;
    }

    private String overlap(PlannedTask first, PlannedTask second) {
        return findings.withTimes(first) + " and " + findings.withTimes(second) + " overlap";
    }
}
