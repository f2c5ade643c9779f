package org.masa.solver.internal.balance;

import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Spots;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * Gives times to the activities of one workplace in the order of a list, each after all earlier ones that it must take
 * turns with. Every left-shifted schedule comes from some list. Its fields hold the outcome of the latest run.
 */
final class Sequencer {
    /** An upper lag pulls an earlier task later, which takes another pass. So many in a row may make no headway. */
    private static final int IDLE_PASSES = 3;

    private static final int MOST_PASSES = 256;

    /** Going through so many agents is as much work as placing one activity. */
    private static final int AGENTS_PER_PLACEMENT = 64;

    private static final long UNPLACED = Long.MIN_VALUE / 4;

    final long[] starts;
    final long[] ends;
    long makespan;

    /** Tasks without their agents, broken lags, and tasks that should be separate. */
    int faults;
    /** The time by which those lags are broken, and that those tasks take. */
    long faultyTime;
    /** How many activities it has placed, as a measure of work. */
    long placements;

    private final Graph graph;
    /** By type, when each agent is free, earliest first. */
    private final long[][] free;

    private final int[] crewSizes;
    private final long[] apartEnds;
    private final long[] separationSeen;
    /** By place in the list. */
    private final long[] latestEnds;

    private final long[] listEnds;
    private final int[] listSpots;
    private final int[] listReaches;
    private long runs;

    Sequencer(Graph graph) {
        this.graph = graph;
        starts = new long[graph.size];
        ends = new long[graph.size];
        free = new long[graph.line.typeCount()][0];
        crewSizes = new int[free.length];
        apartEnds = new long[graph.line.aparts().size()];
        separationSeen = new long[graph.line.separations().size()];
        latestEnds = new long[graph.size];
        listEnds = new long[graph.size];
        listSpots = new int[graph.size];
        listReaches = new int[graph.size];
    }

    void run(Layout layout, int workplace) {
        int[] list = layout.lists[workplace];
        int size = layout.sizes[workplace];
        boolean tied = false;
        int crowded = 0;
        runs++;
        for (int i = 0; i < size; i++) {
            int activity = list[i];
            starts[activity] = UNPLACED;
            ends[activity] = UNPLACED;
            tied |= graph.ties[activity].length > 0;
            for (int separation : graph.separations[activity]) {
                crowded += separationSeen[separation] == runs ? 1 : 0;
                separationSeen[separation] = runs;
            }
        }
        pass(layout, workplace);
        if (tied) {
            settleTies(layout, workplace);
        }
        faults += crowded;
    }

    /** When an agent is done in the latest run. */
    long finish(int type, int agent) {
        return free[type][agent];
    }

    private void pass(Layout layout, int workplace) {
        int[] list = layout.lists[workplace];
        int size = layout.sizes[workplace];
        int[] crew = layout.crews[workplace];
        reset(list, size, crew);
        for (int i = 0; i < size; i++) {
            int activity = list[i];
            Mode mode = layout.modes[activity];
            // No pass takes back a delay, or tasks could trade agents to and fro for ever.
            long start = Math.max(0, starts[activity]);
            int[] before = graph.before[activity];
            for (int b = 0; b < before.length; b++) {
                if (layout.workplaceOf[before[b]] == workplace) {
                    start = Math.max(start, ends[before[b]] + graph.waits[activity][b]);
                }
            }
            long earliestEnd = 0;
            for (Lag tie : graph.ties[activity]) {
                if (tie.to() == WorkplaceModel.start(activity)) {
                    start = Math.max(start, timeOf(tie.from()) + tie.min());
                } else if (tie.to() == WorkplaceModel.end(activity)) {
                    earliestEnd = Math.max(earliestEnd, timeOf(tie.from()) + tie.min());
                }
            }
            start = Math.max(start, earliestEnd - mode.longest());
            listSpots[i] = Spots.NOWHERE;
            if (!Layout.fits(mode.demand(), crew)) {
                faults++;
                faultyTime += mode.shortest();
            } else if (mode.shortest() > 0 || earliestEnd > start) {
                start = afterRivals(i, mode, workplace, afterAgents(mode.demand(), start));
                hold(i, mode, start, Math.max(earliestEnd, start + mode.shortest()));
            }
            long end = Math.max(earliestEnd, start + mode.shortest());
            starts[activity] = start;
            ends[activity] = end;
            makespan = Math.max(makespan, end);
            latestEnds[i] = makespan;
        }
        placements += size;
    }

    private void reset(int[] list, int size, int[] crew) {
        makespan = 0;
        faults = 0;
        faultyTime = 0;
        for (int type = 0; type < crew.length; type++) {
            if (free[type].length < crew[type]) {
                free[type] = new long[2 * crew[type]];
            }
            for (int agent = 0; agent < crew[type]; agent++) {
                free[type][agent] = 0;
            }
            crewSizes[type] = crew[type];
            placements += crew[type] / AGENTS_PER_PLACEMENT;
        }
        for (int i = 0; i < size && apartEnds.length > 0; i++) {
            for (int apart : graph.aparts[list[i]]) {
                apartEnds[apart] = 0;
            }
        }
    }

    private long afterAgents(Demand demand, long from) {
        long start = from;
        for (int kind = 0; kind < demand.kinds(); kind++) {
            start = Math.max(start, free[demand.type(kind)][demand.count(kind) - 1]);
        }
        return start;
    }

    private long afterRivals(int place, Mode mode, int workplace, long from) {
        long start = from;
        for (int apart : graph.aparts[mode.task()]) {
            start = Math.max(start, apartEnds[apart]);
        }
        int spot = graph.spot[mode.task()];
        if (spot == Spots.NOWHERE) {
            return start;
        }
        int reach = Math.max(graph.reachOfMode[mode.index()], graph.reachOfWorkplace[workplace]);
        for (int other = place - 1; other >= 0 && latestEnds[other] > start; other--) {
            if (listEnds[other] > start
                    && listSpots[other] != Spots.NOWHERE
                    && Math.max(reach, listReaches[other]) >= graph.neededReach(spot, listSpots[other])) {
                start = listEnds[other];
            }
        }
        return start;
    }

    /** Takes the agents that became free last, which leaves the earlier ones to the tasks that follow. */
    private void hold(int place, Mode mode, long start, long end) {
        Demand demand = mode.demand();
        for (int kind = 0; kind < demand.kinds(); kind++) {
            long[] times = free[demand.type(kind)];
            int agents = crewSizes[demand.type(kind)];
            placements += (long) agents * demand.count(kind) / AGENTS_PER_PLACEMENT;
            for (int member = 0; member < demand.count(kind); member++) {
                int agent = 0;
                while (agent + 1 < agents && times[agent + 1] <= start) {
                    agent++;
                }
                for (; agent + 1 < agents && times[agent + 1] < end; agent++) {
                    times[agent] = times[agent + 1];
                }
                times[agent] = end;
            }
        }
        for (int apart : graph.aparts[mode.task()]) {
            apartEnds[apart] = end;
        }
        listSpots[place] = graph.spot[mode.task()];
        listReaches[place] = graph.reachOfMode[mode.index()];
        listEnds[place] = end;
    }

    /** Each delay may break a lag further on, so a long block settles from its front, a stretch with every pass. */
    private void settleTies(Layout layout, int workplace) {
        int[] list = layout.lists[workplace];
        int size = layout.sizes[workplace];
        int broken = firstBroken(list, size);
        int settled = broken;
        for (int pass = 1, idle = 0; broken < size && idle < IDLE_PASSES && pass < MOST_PASSES; pass++) {
            pullLater(layout, list, size);
            pass(layout, workplace);
            broken = firstBroken(list, size);
            idle = broken > settled ? 0 : idle + 1;
            settled = Math.max(settled, broken);
        }
    }

    /** Carries a delay back along a whole chain of upper lags, of which a pass would take only one link. */
    private void pullLater(Layout layout, int[] list, int size) {
        for (int i = size - 1; i >= 0; i--) {
            int activity = list[i];
            for (Lag tie : graph.ties[activity]) {
                long least = timeOf(tie.from()) + tie.min();
                if (tie.to() == WorkplaceModel.start(activity) && least > starts[activity]) {
                    starts[activity] = least;
                    ends[activity] = Math.max(ends[activity], least + layout.modes[activity].shortest());
                } else if (tie.to() == WorkplaceModel.end(activity) && least > ends[activity]) {
                    ends[activity] = least;
                    starts[activity] = Math.max(starts[activity], least - layout.modes[activity].longest());
                }
            }
        }
    }

    /** The first place in the list with a broken lag, or else its size. Adds all broken lags to the faults. */
    private int firstBroken(int[] list, int size) {
        int first = size;
        for (int i = size - 1; i >= 0; i--) {
            for (Lag tie : graph.ties[list[i]]) {
                long missing = timeOf(tie.from()) + tie.min() - timeOf(tie.to());
                if (missing > 0) {
                    faults++;
                    faultyTime += missing;
                    first = i;
                }
            }
        }
        return first;
    }

    private long timeOf(int point) {
        int activity = WorkplaceModel.taskOf(point);
        return activity == graph.size ? 0 : point == WorkplaceModel.start(activity) ? starts[activity] : ends[activity];
    }
}
