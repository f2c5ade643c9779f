package org.masa.solver.internal.anneal;

import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.WorkplaceModel;

/** Puts the blocks of a recipe on a timeline one by one, each activity at the earliest time that fits. */
final class Placer {
    private static final int SPARE_RETRIES = 12;

    private final Blocks blocks;
    private final WorkplaceModel workplace;
    private final Timeline timeline;
    private final Recipe recipe;
    private final int tasks;
    /** By activity. While a block is being placed, the earliest start still possible. */
    final long[] starts;

    private final boolean[] placed;
    private final boolean[] queued;
    private final int[] queue;

    Placer(Blocks blocks, Timeline timeline, Recipe recipe) {
        this.blocks = blocks;
        this.workplace = blocks.workplace;
        this.timeline = timeline;
        this.recipe = recipe;
        tasks = workplace.taskCount();
        starts = new long[blocks.activityCount()];
        placed = new boolean[starts.length];
        queued = new boolean[starts.length];
        queue = new int[starts.length];
    }

    /**
     * Places a block after its predecessors. If that fails, it stands on the timeline with some inner lag broken.
     *
     * @param idleFrom the timeline is empty from here on
     */
    boolean place(int block, long idleFrom) {
        int[] members = recipe.members[block];
        if (members.length == 1 && blocks.inner[members[0]].length == 0) {
            starts[members[0]] = firstFit(members[0], release(members[0]));
            enter(members[0]);
            return true;
        }
        if (release(members, 0) && (placeTogether(members) || (release(members, idleFrom) && placeTogether(members)))) {
            return true;
        }
        for (int activity : members) {
            starts[activity] = firstFit(activity, release(activity));
            enter(activity);
        }
        return false;
    }

    /** Enters an activity at its start. */
    void enter(int activity) {
        if (recipe.times[activity] > 0) {
            timeline.add(activity, recipe.modes[activity].type(), starts[activity], recipe.times[activity]);
        }
    }

    /** By how much an activity misses its deadlines. */
    long lateness(int activity) {
        long lateness = 0;
        for (Lag lag : blocks.deadlines[activity]) {
            lateness += Math.max(0, timeOf(lag.from()) + lag.min());
        }
        return lateness;
    }

    /** A delay may drag along an activity that is already placed; the block then starts over, from later times. */
    private boolean placeTogether(int[] members) {
        int retries = SPARE_RETRIES + members.length;
        int count = 0;
        boolean possible = true;
        while (count < members.length && possible) {
            int activity = members[count];
            long start = firstFit(activity, starts[activity]);
            if (start > starts[activity]) {
                starts[activity] = start;
                queue[0] = activity;
                queued[activity] = true;
                possible = propagate(members.length, 1);
                if (possible && !allPlaced(members, count)) {
                    count = takeBack(members, count);
                    possible = --retries > 0;
                    continue;
                }
            }
            enter(activity);
            placed[activity] = true;
            count++;
        }
        if (!possible) {
            takeBack(members, count);
        }
        for (int activity : members) {
            placed[activity] = false;
        }
        return possible;
    }

    private boolean allPlaced(int[] members, int count) {
        for (int i = 0; i < count; i++) {
            if (!placed[members[i]]) {
                return false;
            }
        }
        return true;
    }

    private int takeBack(int[] members, int count) {
        for (int i = 0; i < count; i++) {
            lift(members[i]);
        }
        return 0;
    }

    private void lift(int activity) {
        if (placed[activity] && recipe.times[activity] > 0) {
            timeline.remove(activity, recipe.modes[activity].type(), starts[activity], recipe.times[activity]);
        }
        placed[activity] = false;
    }

    private boolean release(int[] members, long from) {
        for (int i = 0; i < members.length; i++) {
            starts[members[i]] = Math.max(from, release(members[i]));
            queue[i] = members[i];
            queued[members[i]] = true;
        }
        return propagate(members.length, members.length);
    }

    /** Pushes starts along the inner lags. Gives up where they do not settle soon, as on a contradiction. */
    private boolean propagate(int size, int initial) {
        int waiting = initial;
        int patience = 4 * size + 4;
        for (int head = 0; waiting > 0; head = head + 1 == size ? 0 : head + 1) {
            int activity = queue[head];
            queued[activity] = false;
            waiting--;
            if (--patience < 0) {
                continue;
            }
            for (Lag lag : blocks.inner[activity]) {
                int next = blocks.activity(lag.to());
                long missing = timeOf(lag.from()) + lag.min() - timeOf(lag.to());
                if (missing > 0) {
                    lift(next);
                    starts[next] += missing;
                    if (!queued[next]) {
                        queued[next] = true;
                        queue[(head + ++waiting) % size] = next;
                    }
                }
            }
        }
        return patience >= 0;
    }

    private long release(int activity) {
        long release = 0;
        for (Lag lag : blocks.entering[activity]) {
            long earliest = timeOf(lag.from()) + lag.min();
            release = Math.max(release, workplace.isEnd(lag.to()) ? earliest - recipe.times[activity] : earliest);
        }
        return release;
    }

    private long firstFit(int activity, long from) {
        long time = recipe.times[activity];
        return time == 0 ? from : timeline.firstFit(activity, recipe.modes[activity].type(), from, time);
    }

    private long timeOf(int point) {
        if (point < 2 * tasks) {
            return starts[point >> 1] + (point & 1) * recipe.times[point >> 1];
        }
        return point == 2 * tasks ? 0 : starts[point - tasks - 1];
    }
}
