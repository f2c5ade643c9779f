package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * Finds what holds each task back. It spreads from the start of the cycle along lags without a gap, so that following
 * the holds backwards never runs in a circle, as it could between two tasks tied by a fixed wait.
 *
 * <p>Its nodes are the tasks in order of their start, then the start of the cycle, then the gates.
 */
final class HoldSearch {
    /** A lag without a gap, between two nodes. */
    private record Link(int from, int to, Cause cause, long lag, Origin origin) {}

    private final Roster roster;
    private final WorkplaceModel workplace;
    private final Separations separations;
    private final int[] byStart;
    private final int[] nodeOfPoint;
    private final long[] times;
    private final List<List<Link>> linksFrom;
    private final Map<String, WorkplaceAnalysis.Wait> waits = new HashMap<>();
    private final @Nullable Link[] heldBy;
    private final boolean[] reached;

    HoldSearch(PrecedenceGraph graph) {
        roster = graph.roster();
        workplace = roster.workplace();
        separations = roster.separations();
        Schedule schedule = roster.schedule();
        byStart = schedule.tasksByStart();
        nodeOfPoint = new int[workplace.pointCount()];
        times = new long[workplace.pointCount()];
        List<Integer> roots = new ArrayList<>(List.of(byStart.length));
        for (int node = 0; node < byStart.length; node++) {
            int task = byStart[node];
            place(WorkplaceModel.start(task), node, schedule.start(task));
            place(WorkplaceModel.end(task), node, schedule.end(task));
            if (schedule.start(task) == 0) {
                roots.add(node);
            }
        }
        for (int point = workplace.origin(); point < times.length; point++) {
            place(point, point - byStart.length, 0);
        }
        heldBy = new Link[times.length - byStart.length];
        reached = new boolean[heldBy.length];
        linksFrom = Lists.of(heldBy.length);
        readLags(graph.lags());
        spread(roots);
        for (int node = 0; node < byStart.length; node++) {
            if (!reached[node]) {
                spread(List.of(node));
            }
        }
    }

    private void place(int point, int node, long time) {
        nodeOfPoint[point] = node;
        times[point] = time;
    }

    private void readLags(List<Lag> lags) {
        for (Lag lag : lags) {
            if (lag.to() > workplace.origin()) {
                times[lag.to()] = Math.max(times[lag.to()], times[lag.from()] + lag.min());
            }
        }
        for (Lag lag : lags) {
            Link link = linkOf(lag);
            long allowed = times[lag.from()] + lag.min();
            if (allowed == times[lag.to()]) {
                linksFrom.get(link.from()).add(link);
            }
            if (link.cause() == Cause.ORDER && lag.min() > 0) {
                WorkplaceAnalysis.Wait wait = new WorkplaceAnalysis.Wait(times[lag.from()], allowed);
                waits.merge(nameOf(link.to()), wait, (old, later) -> later.end() > old.end() ? later : old);
            }
        }
    }

    private Link linkOf(Lag lag) {
        int from = nodeOfPoint[lag.from()];
        int to = nodeOfPoint[lag.to()];
        Rule rule = lag.rule();
        if (rule != null) {
            return new Link(from, to, RuleLag.of(lag, rule, workplace).cause(), lag.min(), rule.origin());
        }
        int a = byStart[from];
        int b = byStart[to];
        if (!roster.sharedTypes(a, b).isEmpty()) {
            return new Link(from, to, Cause.AGENT, 0, Origin.NONE);
        }
        Optional<Origin> apart = separations.apart(a, b);
        Schedule schedule = roster.schedule();
        return apart.isPresent()
                ? new Link(from, to, Cause.APART, 0, apart.get())
                : new Link(
                        from,
                        to,
                        Cause.DISTANCE,
                        0,
                        separations.distance(schedule.mode(a), schedule.mode(b)).origin());
    }

    private void spread(List<Integer> roots) {
        // In order of time, gates first, so that all of a task's holds are known when the most telling is chosen.
        PriorityQueue<Link> links =
                new PriorityQueue<>(Comparator.comparingInt((Link link) -> link.to() < byStart.length ? link.to() : -1)
                        .thenComparing(Link::cause)
                        .thenComparingInt(Link::from));
        for (int root : roots) {
            reached[root] = true;
            links.addAll(linksFrom.get(root));
        }
        while (!links.isEmpty()) {
            Link link = links.remove();
            if (!reached[link.to()]) {
                reached[link.to()] = true;
                heldBy[link.to()] = link;
                links.addAll(linksFrom.get(link.to()));
            }
        }
    }

    WorkplaceAnalysis analysis() {
        Map<String, Hold> holds = new HashMap<>();
        int last = -1;
        for (int node = 0; node < byStart.length; node++) {
            Link link = heldBy[node];
            if (link != null) {
                int before = taskBefore(node);
                Optional<String> other = before < 0 ? Optional.empty() : Optional.of(nameOf(before));
                holds.put(nameOf(node), new Hold(link.cause(), other, link.lag(), link.origin()));
            }
            last = roster.schedule().end(byStart[node]) == roster.schedule().makespan() ? node : last;
        }
        List<String> chain = new ArrayList<>();
        for (int node = last; node >= 0; node = taskBefore(node)) {
            chain.add(nameOf(node));
        }
        Collections.reverse(chain);
        return new WorkplaceAnalysis(holds, waits, chain);
    }

    /** Returns the node of the task that holds a node back, looking through a gate, or -1. */
    private int taskBefore(int node) {
        Link link = heldBy[node];
        if (link == null || link.from() == byStart.length) {
            return -1;
        }
        return link.from() < byStart.length ? link.from() : taskBefore(link.from());
    }

    private String nameOf(int node) {
        return roster.nameOf(byStart[node]);
    }
}
