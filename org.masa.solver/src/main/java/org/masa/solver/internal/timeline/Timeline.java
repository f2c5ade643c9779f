package org.masa.solver.internal.timeline;

import java.util.Arrays;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Rivals;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * The tasks placed so far in one workplace: who is busy when, and where. It holds intervals, so its cost does not depend
 * on how fine or how long the times are. Tasks of zero time are not entered.
 */
public final class Timeline {
    private static final int MOST_TO_SORT = 100;

    private final Rivals rivals;
    private final Profile[] profiles;
    private final long[] starts;
    /** 0 for a task that is not placed. */
    private final long[] ends;

    private final int[] reaches;
    /** The placed tasks; the first {@code sorted} of them by start. */
    private final int[] byStart;
    /** By task: the latest query that found it as a rival. */
    private final long[] seenIn;

    private int entered;
    private int sorted;
    private long query;
    private long[] blockedFrom = new long[16];
    private long[] blockedTo = new long[16];

    public Timeline(WorkplaceModel workplace, Crew crew) {
        rivals = workplace.rivals();
        profiles = new Profile[crew.typeCount()];
        for (int type = 0; type < profiles.length; type++) {
            profiles[type] = new Profile(crew.get(type));
        }
        starts = new long[workplace.taskCount()];
        ends = new long[starts.length];
        reaches = new int[starts.length];
        byStart = new int[starts.length];
        seenIn = new long[starts.length];
    }

    public void clear() {
        Arrays.fill(ends, 0);
        entered = 0;
        sorted = 0;
        for (Profile profile : profiles) {
            profile.clear();
        }
    }

    /**
     * The first start from {@code from} on at which the mode's agents are free and no rival is at work, for the time and
     * at least until {@code until}.
     */
    public long firstFit(Mode mode, long from, long time, long until) {
        long start = firstFree(mode.demand(), from, time, until);
        int blocked = collectRivals(mode.task(), rivals.reach(mode), start);
        for (int next = 0; next < blocked && blockedFrom[next] < Math.max(until, start + time); next++) {
            if (blockedTo[next] > start) {
                start = firstFree(mode.demand(), blockedTo[next], time, until);
            }
        }
        return start;
    }

    private long firstFree(Demand demand, long from, long time, long until) {
        long start = from;
        for (int kind = 0, agreeing = 0; agreeing < demand.kinds(); kind = kind + 1 == demand.kinds() ? 0 : kind + 1) {
            long free = profiles[demand.type(kind)].firstFit(start, time, until, demand.count(kind));
            agreeing = free == start ? agreeing + 1 : 1;
            start = free;
        }
        return start;
    }

    private int collectRivals(int task, int reach, long from) {
        int count = 0;
        query++;
        for (int[] row : rivals.rows(task)) {
            if (count + row.length > blockedTo.length) {
                blockedFrom = Arrays.copyOf(blockedFrom, 2 * (count + row.length));
                blockedTo = Arrays.copyOf(blockedTo, blockedFrom.length);
            }
            for (int entry : row) {
                int rival = Rivals.task(entry);
                if (ends[rival] > from && Math.max(reach, reaches[rival]) >= Rivals.neededReach(entry)) {
                    blockedFrom[count] = starts[rival];
                    blockedTo[count++] = ends[rival];
                    seenIn[rival] = query;
                }
            }
        }
        if (count > MOST_TO_SORT) {
            return pickInOrder(count);
        }
        // Starts and ends sorted apart from each other still cover the same time.
        if (count > 1) {
            Arrays.sort(blockedFrom, 0, count);
            Arrays.sort(blockedTo, 0, count);
        }
        return count;
    }

    /** In a crowd, picking the rivals out of all tasks by start is far quicker than sorting them for each task anew. */
    private int pickInOrder(int count) {
        for (; sorted < entered; sorted++) {
            int task = byStart[sorted];
            int at = sorted;
            for (; at > 0 && starts[byStart[at - 1]] > starts[task]; at--) {
                byStart[at] = byStart[at - 1];
            }
            byStart[at] = task;
        }
        int picked = 0;
        for (int i = 0; i < entered && picked < count; i++) {
            if (seenIn[byStart[i]] == query) {
                blockedFrom[picked] = starts[byStart[i]];
                blockedTo[picked++] = ends[byStart[i]];
            }
        }
        return picked;
    }

    public void add(Mode mode, long start, long time) {
        int task = mode.task();
        byStart[entered++] = task;
        starts[task] = start;
        ends[task] = start + time;
        reaches[task] = rivals.reach(mode);
        hold(mode, 1);
    }

    public void remove(Mode mode) {
        int task = mode.task();
        int at = --entered;
        while (byStart[at] != task) {
            at--;
        }
        System.arraycopy(byStart, at + 1, byStart, at, entered - at);
        sorted -= at < sorted ? 1 : 0;
        hold(mode, -1);
        ends[task] = 0;
    }

    private void hold(Mode mode, int sign) {
        Demand demand = mode.demand();
        for (int kind = 0; kind < demand.kinds(); kind++) {
            profiles[demand.type(kind)].change(starts[mode.task()], ends[mode.task()], sign * demand.count(kind));
        }
    }
}
