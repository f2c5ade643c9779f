package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.internal.check.SafetyDistances;
import org.masa.solver.internal.check.Schedule;

/**
 * What follows what in a valid schedule when agents, durations and orders are kept.
 *
 * <p>The nodes are the schedule's tasks, then the start of the cycle, then a junction for each arrow with several tasks
 * on its left, which keeps the number of links linear. Links between tasks that are too near can be quadratic in
 * number, so they are found on demand.
 */
final class Precedences {
    private final Schedule schedule;
    private final SafetyDistances distances;
    private final List<List<Link>> links = new ArrayList<>();
    private final long[] starts;
    private final long[] ends;

    Precedences(Line line, Map<String, AgentType> types, Schedule schedule) {
        this.schedule = schedule;
        distances = new SafetyDistances(line.clearanceOf(schedule.workplace()), types, schedule);
        starts = new long[schedule.size()];
        ends = new long[schedule.size()];
        Map<String, Integer> lastOfAgent = new HashMap<>();
        for (int task = 0; task < schedule.size(); task++) {
            addNode();
            starts[task] = schedule.task(task).start();
            ends[task] = schedule.task(task).end();
            Integer last = schedule.takesTime(task)
                    ? lastOfAgent.put(schedule.task(task).agent(), task)
                    : null;
            if (last != null) {
                add(task, sequence(last, task, Cause.AGENT, Origin.NONE));
            }
        }
        addNode();
        for (Rule rule : schedule.workplace().rules()) {
            if (rule instanceof Rule.Order order) {
                addOrder(order);
            } else if (rule instanceof Rule.Require require) {
                addRequire(require);
            } else if (rule instanceof Rule.Apart apart) {
                addApart(apart);
            }
        }
    }

    Schedule schedule() {
        return schedule;
    }

    int nodes() {
        return links.size();
    }

    int cycleStart() {
        return schedule.size();
    }

    /** Returns the links into a node, those of safety distances aside. */
    List<Link> linksInto(int node) {
        return links.get(node);
    }

    /**
     * Finds the earlier tasks that are too near a task and end after a given time, less some that others imply.
     *
     * @return how many were written to {@code found}
     */
    int tooNearBefore(int task, long endingAfter, int[] found) {
        if (!distances.affects(task)) {
            return 0;
        }
        int size = 0;
        for (int other = task - 1; other >= 0; other--) {
            if (ends[other] > endingAfter && distances.affects(other) && distances.tooNear(other, task)) {
                found[size++] = other;
                if (distances.covers(other, task)) {
                    // Whatever started earlier and is too near this task comes before the other one, too.
                    break;
                }
            }
        }
        return size;
    }

    Link distanceLink(int from, int to) {
        return sequence(
                from, to, Cause.DISTANCE, distances.neededBetween(from, to).origin());
    }

    private Link sequence(int from, int to, Cause cause, Origin origin) {
        return new Link(from, true, false, starts[to] - ends[from], cause, 0, origin);
    }

    private void addOrder(Rule.Order order) {
        int[] left = schedule.numbersOf(order.stages().get(0));
        for (int stage = 1; stage < order.stages().size(); stage++) {
            int[] right = schedule.numbersOf(order.stages().get(stage));
            linkAll(left, true, right, Cause.ORDER, order.minWait(), order.origin());
            if (order.maxWait().isPresent()) {
                linkAll(right, false, left, Cause.LONGEST_WAIT, -order.maxWait().getAsLong(), order.origin());
            }
            left = right;
        }
    }

    /** Keeps each start of {@code to} at least {@code lag} after each end of {@code from}, or each end after each start. */
    private void linkAll(int[] from, boolean fromEnd, int[] to, Cause cause, long lag, Origin origin) {
        long[] fromTimes = fromEnd ? ends : starts;
        long[] toTimes = fromEnd ? starts : ends;
        int source = from[0];
        long latest = fromTimes[source];
        if (from.length > 1) {
            source = addNode();
            for (int task : from) {
                latest = Math.max(latest, fromTimes[task]);
            }
            for (int task : from) {
                add(source, new Link(task, fromEnd, fromEnd, latest - fromTimes[task], cause, 0, origin));
            }
        }
        for (int task : to) {
            add(task, new Link(source, fromEnd, !fromEnd, toTimes[task] - latest - lag, cause, lag, origin));
        }
    }

    private void addRequire(Rule.Require rule) {
        int to = schedule.numberOf(rule.to().task());
        boolean toEnd = rule.to().isEnd();
        long value = toEnd ? ends[to] : starts[to];
        int from = cycleStart();
        boolean fromEnd = false;
        if (rule.from().isPresent()) {
            from = schedule.numberOf(rule.from().get().task());
            fromEnd = rule.from().get().isEnd();
            value -= fromEnd ? ends[from] : starts[from];
        }
        if (rule.min().isPresent()) {
            long min = rule.min().getAsLong();
            add(to, new Link(from, fromEnd, toEnd, value - min, Cause.REQUIRE, min, rule.origin()));
        }
        if (rule.max().isPresent()) {
            long max = rule.max().getAsLong();
            add(from, new Link(to, toEnd, fromEnd, max - value, Cause.REQUIRE, -max, rule.origin()));
        }
    }

    private void addApart(Rule.Apart rule) {
        int last = -1;
        for (int task : schedule.numbersOf(rule.tasks())) {
            if (schedule.takesTime(task)) {
                if (last >= 0) {
                    add(task, sequence(last, task, Cause.APART, rule.origin()));
                }
                last = task;
            }
        }
    }

    private int addNode() {
        links.add(new ArrayList<>(2));
        return links.size() - 1;
    }

    private void add(int to, Link link) {
        links.get(to).add(link);
    }
}
