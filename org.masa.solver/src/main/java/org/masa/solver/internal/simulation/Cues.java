package org.masa.solver.internal.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.masa.solver.internal.analysis.Retiming;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.LongestPaths;

/**
 * The lags by which tasks can be started without knowing a time before it has passed. A <i>cue</i> leads from a moment
 * to a start that is no earlier. No other lag can be enforced, only aimed at: a task that one holds back gets cues from
 * the last moments before it, each as long as the longest path from there under the intended times.
 */
final class Cues {
    /** A point from which a path leads to the start at hand, with so much time to spare. */
    private record Reached(int point, long spare) {}

    private final WorkplaceModel workplace;
    private final LongestPaths.Tree times;
    private final List<List<Lag>> incoming;

    private Cues(Retiming intended) {
        workplace = intended.workplace();
        List<Lag> network = intended.network();
        times = new LongestPaths(workplace.pointCount(), network).from(workplace.origin());
        incoming = Lists.of(workplace.pointCount());
        network.forEach(lag -> incoming.get(lag.to()).add(lag));
    }

    static List<Lag> of(Retiming intended) {
        WorkplaceModel workplace = intended.workplace();
        List<Lag> cues = new ArrayList<>();
        BitSet heldBack = new BitSet();
        for (Lag lag : intended.kept()) {
            if (workplace.isCue(lag)) {
                cues.add(lag);
            } else if (lag.to() < workplace.origin()) {
                // A gate's time is only ever the latest of its sources, and they lead to it by cues.
                heldBack.set(WorkplaceModel.taskOf(lag.to()));
            }
        }
        if (!heldBack.isEmpty()) {
            Cues search = new Cues(intended);
            heldBack.stream().forEach(task -> search.addCuesFor(WorkplaceModel.start(task), cues));
        }
        return cues;
    }

    /** Searches backwards, tightest path first. A path ends at its cue: what led to that is settled once it has come. */
    private void addCuesFor(int start, List<Lag> cues) {
        long now = times.length(start);
        BitSet settled = new BitSet();
        PriorityQueue<Reached> open = new PriorityQueue<>(Comparator.comparingLong(Reached::spare));
        open.add(new Reached(start, 0));
        while (!open.isEmpty()) {
            Reached next = open.remove();
            int point = next.point();
            if (settled.get(point)) {
                continue;
            }
            settled.set(point);
            long lead = now - times.length(point) - next.spare();
            if (hasPassed(point, now) && lead >= 0) {
                cues.add(new Lag(point, start, lead, null));
                continue;
            }
            boolean hasBegun = times.length(beginning(point)) < now;
            for (Lag lag : incoming.get(point)) {
                long spare = next.spare() + times.length(point) - times.length(lag.from()) - lag.min();
                // Nothing holds back a task that has begun, and no lead is left once the spare time exceeds the start.
                boolean isOwnTime = lag.rule() == null && workplace.isEnd(point);
                if (spare <= now && (!hasBegun || isOwnTime || workplace.isCue(lag))) {
                    open.add(new Reached(lag.from(), spare));
                }
            }
        }
    }

    /** A task that ends just now began earlier, so waiting for it closes no circle. */
    private boolean hasPassed(int point, long now) {
        return point == workplace.origin() || (times.length(point) <= now && times.length(beginning(point)) < now);
    }

    private int beginning(int point) {
        return workplace.isEnd(point) ? WorkplaceModel.start(WorkplaceModel.taskOf(point)) : point;
    }
}
