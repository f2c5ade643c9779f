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
            Integer last = schedule.takesTime(task) ? lastOfAgent.put(schedule.task(task).agent(), task) : null;
            if (last != null) {
                link(last, task, starts[task] - ends[last], Cause.AGENT, 0, Origin.NONE);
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
        return new Link(from, starts[to] - ends[from], Cause.DISTANCE, 0, distances.neededBetween(from, to).origin());
    }

    private void addOrder(Rule.Order order) {
        int[] left = schedule.numbersOf(order.stages().get(0));
        for (int stage = 1; stage < order.stages().size(); stage++) {
            int[] right = schedule.numbersOf(order.stages().get(stage));
            linkAll(left, ends, right, starts, Cause.ORDER, order.minWait(), order.origin());
            if (order.maxWait().isPresent()) {
                linkAll(right, starts, left, ends, Cause.LONGEST_WAIT, -order.maxWait().getAsLong(), order.origin());
            }
            left = right;
        }
    }

    /** Keeps each time of {@code to} at least {@code lag} after each time of {@code from}. */
    private void linkAll(int[] from, long[] fromTimes, int[] to, long[] toTimes, Cause cause, long lag, Origin origin) {
        int source = from[0];
        long latest = fromTimes[source];
        if (from.length > 1) {
            source = addNode();
            for (int task : from) {
                latest = Math.max(latest, fromTimes[task]);
            }
            for (int task : from) {
                link(task, source, latest - fromTimes[task], cause, 0, origin);
            }
        }
        for (int task : to) {
            link(source, task, toTimes[task] - latest - lag, cause, lag, origin);
        }
    }

    private void addRequire(Rule.Require rule) {
        int to = schedule.numberOf(rule.to().task());
        long value = rule.to().isEnd() ? ends[to] : starts[to];
        int from = cycleStart();
        if (rule.from().isPresent()) {
            from = schedule.numberOf(rule.from().get().task());
            value -= rule.from().get().isEnd() ? ends[from] : starts[from];
        }
        if (rule.min().isPresent()) {
            link(from, to, value - rule.min().getAsLong(), Cause.REQUIRE, rule.min().getAsLong(), rule.origin());
        }
        if (rule.max().isPresent()) {
            link(to, from, rule.max().getAsLong() - value, Cause.REQUIRE, -rule.max().getAsLong(), rule.origin());
        }
    }

    private void addApart(Rule.Apart rule) {
        int last = -1;
        for (int task : schedule.numbersOf(rule.tasks())) {
            if (schedule.takesTime(task)) {
                if (last >= 0) {
                    link(last, task, starts[task] - ends[last], Cause.APART, 0, rule.origin());
                }
                last = task;
            }
        }
    }

    private int addNode() {
        links.add(new ArrayList<>(2));
        return links.size() - 1;
    }

    private void link(int from, int to, long gap, Cause cause, long lag, Origin origin) {
        if (from != to) {
            links.get(to).add(new Link(from, gap, cause, lag, origin));
        }
    }
}
