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
import org.masa.solver.PlannedTask;
import org.masa.solver.internal.check.Schedule;

/**
 * Finds what holds each task back. It spreads from the start of the cycle along links without a gap, so that following
 * the holds backwards never runs in a circle, as it could between two tasks tied by a fixed wait.
 */
final class HoldSearch {
    private record Step(int to, Link link) {}

    private final Precedences precedences;
    private final Schedule schedule;
    private final List<List<Step>> stepsFrom = new ArrayList<>();
    private final @Nullable Link[] heldBy;
    private final boolean[] reached;

    HoldSearch(Precedences precedences) {
        this.precedences = precedences;
        schedule = precedences.schedule();
        heldBy = new Link[precedences.nodes()];
        reached = new boolean[precedences.nodes()];
        collectSteps();
        List<Integer> roots = new ArrayList<>(List.of(precedences.cycleStart()));
        for (int task = 0; task < schedule.size() && schedule.task(task).start() == 0; task++) {
            roots.add(task);
        }
        spread(roots);
        for (int task = 0; task < schedule.size(); task++) {
            if (!reached[task]) {
                spread(List.of(task));
            }
        }
    }

    private void collectSteps() {
        for (int node = 0; node < precedences.nodes(); node++) {
            stepsFrom.add(new ArrayList<>());
        }
        int[] near = new int[schedule.size()];
        for (int node = 0; node < precedences.nodes(); node++) {
            List<Link> links = new ArrayList<>(precedences.linksInto(node));
            if (node < schedule.size()) {
                int touching =
                        precedences.tooNearBefore(node, schedule.task(node).start() - 1, near);
                for (int i = 0; i < touching; i++) {
                    links.add(precedences.distanceLink(near[i], node));
                }
            }
            for (Link link : links) {
                if (link.gap() == 0) {
                    stepsFrom.get(link.from()).add(new Step(node, link));
                }
            }
        }
    }

    private void spread(List<Integer> roots) {
        // In order of time, junctions first, so that all of a task's holds are known when the most telling is chosen.
        PriorityQueue<Step> steps =
                new PriorityQueue<>(Comparator.comparingInt((Step step) -> step.to() < schedule.size() ? step.to() : -1)
                        .thenComparing(step -> step.link().cause()));
        for (int root : roots) {
            reached[root] = true;
            steps.addAll(stepsFrom.get(root));
        }
        while (!steps.isEmpty()) {
            Step step = steps.remove();
            if (!reached[step.to()]) {
                reached[step.to()] = true;
                heldBy[step.to()] = step.link();
                steps.addAll(stepsFrom.get(step.to()));
            }
        }
    }

    WorkplaceAnalysis analysis() {
        Map<String, Hold> holds = new HashMap<>();
        Map<String, WorkplaceAnalysis.Wait> waits = new HashMap<>();
        int last = -1;
        for (int task = 0; task < schedule.size(); task++) {
            PlannedTask planned = schedule.task(task);
            Link link = heldBy[task];
            if (link != null) {
                int before = taskBefore(task);
                Optional<String> other = before < 0
                        ? Optional.empty()
                        : Optional.of(schedule.task(before).name());
                holds.put(planned.name(), new Hold(link.cause(), other, link.lag(), link.origin()));
            }
            waitBefore(task).ifPresent(wait -> waits.put(planned.name(), wait));
            last = last < 0 || planned.end() >= schedule.task(last).end() ? task : last;
        }
        List<String> chain = new ArrayList<>();
        for (int task = last; task >= 0; task = taskBefore(task)) {
            chain.add(schedule.task(task).name());
        }
        Collections.reverse(chain);
        return new WorkplaceAnalysis(holds, waits, chain);
    }

    /** Returns the task that holds a node back, looking through a junction, or -1. */
    private int taskBefore(int node) {
        Link link = heldBy[node];
        if (link == null || link.from() == precedences.cycleStart()) {
            return -1;
        }
        return link.from() < schedule.size() ? link.from() : taskBefore(link.from());
    }

    private Optional<WorkplaceAnalysis.Wait> waitBefore(int task) {
        Link last = null;
        for (Link link : precedences.linksInto(task)) {
            if (link.cause() == Cause.ORDER && link.lag() > 0 && (last == null || link.gap() < last.gap())) {
                last = link;
            }
        }
        if (last == null) {
            return Optional.empty();
        }
        long end = schedule.task(task).start() - last.gap();
        return Optional.of(new WorkplaceAnalysis.Wait(end - last.lag(), end));
    }
}
