package org.masa.solver.internal.fill;

import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Spacing;
import org.masa.solver.internal.model.Spots;
import org.masa.solver.internal.model.WorkplaceModel;

/** When an activity can start in the workplace that is being filled, by its rules and its rivals. */
final class Starts {
    /** The start of an activity that cannot be done here. */
    static final long NEVER = Long.MAX_VALUE / 4;

    private final Direction direction;
    private final Graph graph;
    private final int workplace;
    private final long target;

    Starts(Direction direction, int stage, long target) {
        this.direction = direction;
        this.target = target;
        graph = direction.graph;
        workplace = direction.workplace(stage);
    }

    /** By what it has to wait for, which must be done. */
    long ready(Prefix prefix, @Nullable Placed last, int activity) {
        if (!graph.groups.allowed(graph.groups.of(activity)).get(workplace)) {
            return NEVER;
        }
        for (Spacing distance : direction.distances[activity]) {
            if (!Prefix.has(prefix.done, distance.from()) || prefix.didLately(distance.from(), distance.min() - 1)) {
                return NEVER;
            }
        }
        long ready = 0;
        for (Lag lag : direction.sequences[activity]) {
            int earlier = WorkplaceModel.taskOf(lag.from());
            Placed placed = Prefix.has(prefix.done, earlier) ? null : Placed.find(last, earlier);
            ready = placed == null ? ready : Math.max(ready, placed.end() + lag.min());
        }
        return ready;
    }

    int reach(Mode mode) {
        return Math.max(graph.reachOfMode[mode.index()], graph.reachOfWorkplace[workplace]);
    }

    /** The first start from a time on. */
    long of(Load load, Mode mode, long from) {
        int activity = mode.task();
        long start = from;
        int spot = graph.spot[activity];
        if (mode.shortest() > 0 && (spot != Spots.NOWHERE || graph.aparts[activity].length > 0)) {
            for (Placed other : load.running) {
                if (other.end() > start
                        && ((spot != Spots.NOWHERE
                                        && other.spot() != Spots.NOWHERE
                                        && Math.max(reach(mode), other.reach())
                                                >= graph.neededReach(spot, other.spot()))
                                || share(
                                        graph.aparts[activity],
                                        graph.aparts[other.mode().task()]))) {
                    start = other.end();
                }
            }
        }
        if (graph.separations[activity].length > 0) {
            for (Placed other = load.last; other != null; other = other.previous()) {
                start = share(
                                graph.separations[activity],
                                graph.separations[other.mode().task()])
                        ? NEVER
                        : start;
            }
        }
        return direction.ties[activity].length == 0 ? start : withinTies(load, mode, start);
    }

    private long withinTies(Load load, Mode mode, long from) {
        long earliest = from;
        long latest = NEVER;
        for (Lag tie : direction.ties[mode.task()]) {
            boolean leaves = WorkplaceModel.taskOf(tie.from()) == mode.task();
            boolean enters = WorkplaceModel.taskOf(tie.to()) == mode.task();
            long fromOffset = tie.from() % 2 * mode.shortest();
            long toOffset = tie.to() % 2 * mode.shortest();
            if (leaves && enters) {
                latest = fromOffset + tie.min() <= toOffset ? latest : -1;
                continue;
            }
            long other = timeOf(load, leaves ? tie.to() : tie.from());
            if (other >= 0) {
                earliest = enters ? Math.max(earliest, other + tie.min() - toOffset) : earliest;
                latest = leaves ? Math.min(latest, other - tie.min() - fromOffset) : latest;
            }
        }
        return earliest <= latest ? earliest : NEVER;
    }

    /** Negative for a point that is not yet placed. */
    private long timeOf(Load load, int point) {
        if (point == graph.line.origin()) {
            return direction.backward ? target : 0;
        }
        Placed placed = Placed.find(load.last, WorkplaceModel.taskOf(point));
        return placed == null ? -1 : point % 2 == 1 ? placed.end() : placed.start();
    }

    private static boolean share(int[] sets, int[] others) {
        for (int set : sets) {
            for (int other : others) {
                if (set == other) {
                    return true;
                }
            }
        }
        return false;
    }
}
