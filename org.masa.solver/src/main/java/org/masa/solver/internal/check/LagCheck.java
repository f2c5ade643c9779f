package org.masa.solver.internal.check;

import java.util.List;
import java.util.Optional;
import org.masa.solver.PlannedTask;
import org.masa.solver.Rule;
import org.masa.solver.TimePoint;

/** Every {@code order} and {@code require} holds. */
final class LagCheck {
    private final Schedule schedule;
    private final Findings findings;

    private LagCheck(Schedule schedule, Findings findings) {
        this.schedule = schedule;
        this.findings = findings;
    }

    static void check(Schedule schedule, Findings findings) {
        LagCheck check = new LagCheck(schedule, findings);
        for (Rule rule : schedule.workplace().rules()) {
            if (rule instanceof Rule.Order order) {
                for (int stage = 1; stage < order.stages().size(); stage++) {
                    check.arrow(
                            order, order.stages().get(stage - 1), order.stages().get(stage));
                }
            } else if (rule instanceof Rule.Require require) {
                check.require(require);
            }
        }
    }

    /** Of the tasks left of an arrow, only the first and the last to end can break it. */
    private void arrow(Rule.Order order, List<String> left, List<String> right) {
        PlannedTask first = null;
        PlannedTask last = null;
        for (int number : schedule.numbersOf(left)) {
            PlannedTask task = schedule.task(number);
            first = first == null || task.end() < first.end() ? task : first;
            last = last == null || task.end() > last.end() ? task : last;
        }
        if (first == null || last == null) {
            return;
        }
        long maxWait = order.maxWait().orElse(Long.MAX_VALUE);
        for (int number : schedule.numbersOf(right)) {
            PlannedTask next = schedule.task(number);
            if (next.start() < last.end()) {
                findings.add("order", gap(last, next), order.origin());
            } else if (next.start() - last.end() < order.minWait()) {
                String allowed = ", but must wait at least " + findings.time(order.minWait());
                findings.add("wait-too-short", gap(last, next) + allowed, order.origin());
            }
            if (next.start() - first.end() > maxWait) {
                String allowed = ", but may wait at most " + findings.time(maxWait);
                findings.add("wait-too-long", gap(first, next) + allowed, order.origin());
            }
        }
    }

    private String gap(PlannedTask before, PlannedTask after) {
        long gap = after.start() - before.end();
        return "'" + after.name() + "' starts " + findings.time(Math.abs(gap)) + (gap < 0 ? " before '" : " after '")
                + before.name() + "' ends";
    }

    private void require(Rule.Require rule) {
        Optional<TimePoint> from = rule.from();
        if (!isPlanned(rule.to()) || (from.isPresent() && !isPlanned(from.get()))) {
            return;
        }
        long value = timeOf(rule.to()) - (from.isPresent() ? timeOf(from.get()) : 0);
        long min = rule.min().orElse(Long.MIN_VALUE);
        long max = rule.max().orElse(Long.MAX_VALUE);
        if (value < min || value > max) {
            String measured = nameOf(rule.to()) + (from.isPresent() ? " - " + nameOf(from.get()) : "");
            String allowed = value < min ? "at least " + findings.time(min) : "at most " + findings.time(max);
            findings.add(
                    "require", measured + " is " + findings.time(value) + ", but must be " + allowed, rule.origin());
        }
    }

    private boolean isPlanned(TimePoint point) {
        return schedule.numberOf(point.task()) >= 0;
    }

    private long timeOf(TimePoint point) {
        PlannedTask task = schedule.task(schedule.numberOf(point.task()));
        return point.isEnd() ? task.end() : task.start();
    }

    private static String nameOf(TimePoint point) {
        return (point.isEnd() ? "end(" : "start(") + point.task() + ")";
    }
}
