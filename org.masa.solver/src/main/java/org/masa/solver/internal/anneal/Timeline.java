package org.masa.solver.internal.anneal;

import java.util.Arrays;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Rivals;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * The tasks placed so far in one workplace: who is busy when, and where. It holds intervals, so its cost does not depend
 * on how fine or how long the times are. Tasks of zero time are not entered.
 */
final class Timeline {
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

    Timeline(WorkplaceModel workplace, Crew crew) {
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

    void clear() {
        Arrays.fill(ends, 0);
        entered = 0;
        sorted = 0;
        for (Profile profile : profiles) {
            profile.clear();
        }
    }

    /** The first start from {@code from} on at which an agent of the type is free, and no rival is at work. */
    long firstFit(int task, int type, long from, long time) {
        Profile profile = profiles[type];
        long start = profile.firstFit(from, time);
        int blocked = collectRivals(task, rivals.reach(type), start);
        for (int next = 0; next < blocked && blockedFrom[next] < start + time; next++) {
            if (blockedTo[next] > start) {
                start = profile.firstFit(blockedTo[next], time);
            }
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

    void add(int task, int type, long start, long time) {
        byStart[entered++] = task;
        starts[task] = start;
        ends[task] = start + time;
        reaches[task] = rivals.reach(type);
        profiles[type].change(start, start + time, 1);
    }

    void remove(int task, int type, long start, long time) {
        int at = --entered;
        while (byStart[at] != task) {
            at--;
        }
        System.arraycopy(byStart, at + 1, byStart, at, entered - at);
        sorted -= at < sorted ? 1 : 0;
        ends[task] = 0;
        profiles[type].change(start, start + time, -1);
    }
}
