package org.masa.solver.internal.answer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Rivals;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.LongestPaths;

/** Moves every task as early as its lags, its agent's earlier tasks and its earlier rivals allow. */
final class LeftShift {
    private final WorkplaceModel workplace;
    private final Schedule schedule;
    private final int[][] agents;
    private final List<Lag> lags;

    private LeftShift(WorkplaceModel workplace, Schedule schedule, int[][] agents) {
        this.workplace = workplace;
        this.schedule = schedule;
        this.agents = agents;
        this.lags = new ArrayList<>(workplace.lags());
    }

    /** Keeps the types, the agents and the orders, and stretches a task only where a lag needs it. */
    static Schedule of(WorkplaceModel workplace, Schedule schedule, int[][] agents) {
        return new LeftShift(workplace, schedule, agents).shift();
    }

    private Schedule shift() {
        int tasks = workplace.taskCount();
        addOrders();
        List<Lag> between = List.copyOf(lags);
        Mode[] modes = new Mode[tasks];
        for (int task = 0; task < tasks; task++) {
            modes[task] = schedule.mode(task);
            lags.add(new Lag(workplace.origin(), WorkplaceModel.start(task), 0, null));
            lags.add(new Lag(WorkplaceModel.start(task), WorkplaceModel.end(task), modes[task].shortest(), null));
            lags.add(new Lag(
                    WorkplaceModel.end(task),
                    WorkplaceModel.start(task),
                    takesTime(task) ? -modes[task].longest() : 0,
                    null));
        }
        LongestPaths.Tree earliest = new LongestPaths(workplace.pointCount(), lags).from(workplace.origin());
        long[] starts = new long[tasks];
        long[] ends = new long[tasks];
        for (int task = 0; task < tasks; task++) {
            ends[task] = earliest.length(WorkplaceModel.end(task));
            starts[task] = ends[task] - modes[task].shortest();
        }
        for (Lag lag : between) {
            if (lag.from() < workplace.origin() && !workplace.isEnd(lag.from())) {
                int task = WorkplaceModel.taskOf(lag.from());
                starts[task] = Math.min(starts[task], earliest.length(lag.to()) - lag.min());
            }
        }
        return new Schedule(workplace, modes, starts, ends);
    }

    private boolean takesTime(int task) {
        return schedule.end(task) > schedule.start(task);
    }

    private void addOrders() {
        Rivals rivals = workplace.rivals();
        Map<Long, Integer> lastOfAgent = new HashMap<>();
        BitSet[] before = new BitSet[workplace.taskCount()];
        int[] byStart = schedule.tasksByStart();
        int[] rank = new int[byStart.length];
        for (int i = 0; i < byStart.length; i++) {
            rank[byStart[i]] = i;
        }
        for (int task : byStart) {
            if (!takesTime(task)) {
                continue;
            }
            int type = schedule.mode(task).soleType();
            BitSet earlier = new BitSet();
            Integer previous = lastOfAgent.put((long) agents[task][0] * workplace.typeCount() + type, task);
            if (previous != null) {
                earlier.set(rank[previous]);
            }
            for (int[] row : rivals.rows(task)) {
                for (int entry : row) {
                    int rival = Rivals.task(entry);
                    if (before[rank[rival]] != null
                            && rivals.excludes(entry, schedule.mode(task), schedule.mode(rival))) {
                        earlier.set(rank[rival]);
                    }
                }
            }
            // Orders that follow from others are left out, or a crowd would need a lag for every pair.
            BitSet implied = new BitSet();
            for (int other = earlier.length() - 1; other >= 0; other = earlier.previousSetBit(other - 1)) {
                if (!implied.get(other)) {
                    lags.add(new Lag(WorkplaceModel.end(byStart[other]), WorkplaceModel.start(task), 0, null));
                    implied.or(before[other]);
                    implied.set(other);
                }
            }
            before[rank[task]] = implied;
        }
    }
}
