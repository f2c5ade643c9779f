package org.masa.solver.internal.anneal;

import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.temporal.Blocks;
import org.masa.solver.internal.timeline.Timeline;

/** Puts the blocks of a draft on a timeline one by one, each activity at the earliest time that fits. */
final class Placer {
    private static final int SPARE_RETRIES = 6;
    private static final int MOST_RETRIES_PAST_TASKS = 100;
    private static final int STEPS_BETWEEN_CHECKS = 10_000;
    private static final double SECONDS_PER_STEP = 3e-8;

    /** A block up to this size is soon done, so it is finished even past the budget: a first plan may depend on it. */
    private static final int MOST_MEMBERS_TO_FINISH = 50;

    private final Blocks blocks;
    private final WorkplaceModel workplace;
    private final Timeline timeline;
    private final Budget budget;
    private final int tasks;
    /** By activity. While a block is being placed, the earliest start still possible. */
    final long[] starts;

    private final boolean[] placed;
    private final boolean[] queued;
    private final int[] queue;

    /** Activities that were pushed or taken back, and that the budget has not heard of. */
    private long steps;

    Placer(Blocks blocks, Timeline timeline, Budget budget) {
        this.blocks = blocks;
        this.workplace = blocks.workplace();
        this.timeline = timeline;
        this.budget = budget;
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
    boolean place(Draft draft, int block, long idleFrom) {
        int[] members = draft.members[block];
        if (members.length == 1 && blocks.inner(members[0]).length == 0) {
            starts[members[0]] = firstFit(draft, members[0], release(draft, members[0]));
            enter(draft, members[0]);
            return true;
        }
        // Among other tasks, each retry gets past one of them. On an idle timeline, only the block is in its own way.
        int retries = SPARE_RETRIES + members.length;
        if (release(draft, members, 0)) {
            if (placeTogether(draft, members, retries + Math.min(tasks, MOST_RETRIES_PAST_TASKS))
                    || (release(draft, members, idleFrom) && placeTogether(draft, members, retries))) {
                return true;
            }
        }
        for (int activity : members) {
            starts[activity] = firstFit(draft, activity, release(draft, activity));
            enter(draft, activity);
        }
        return false;
    }

    /** Empties the timeline, and enters the blocks before a position in the order at known starts. */
    void restart(Draft draft, long[] knownStarts, int position) {
        System.arraycopy(knownStarts, 0, starts, 0, starts.length);
        timeline.clear();
        for (int i = 0; i < position; i++) {
            for (int activity : draft.members[draft.order[i]]) {
                enter(draft, activity);
            }
        }
    }

    private void enter(Draft draft, int activity) {
        if (draft.times[activity] > 0) {
            timeline.add(draft.modes[activity], starts[activity], draft.times[activity]);
        }
    }

    /** By how much an activity misses its deadlines. */
    long lateness(Draft draft, int activity) {
        long lateness = 0;
        for (Lag lag : blocks.deadlines(activity)) {
            lateness += Math.max(0, timeOf(draft, lag.from()) + lag.min());
        }
        return lateness;
    }

    /** A delay may drag along an activity that is already placed; the block then goes back to that one, with later times. */
    private boolean placeTogether(Draft draft, int[] members, int mostRetries) {
        int retries = mostRetries;
        int count = 0;
        boolean possible = true;
        while (count < members.length && possible) {
            int activity = members[count];
            long start = firstFit(draft, activity, starts[activity]);
            if (start > starts[activity]) {
                starts[activity] = start;
                queue[0] = activity;
                queued[activity] = true;
                possible = propagate(draft, members.length, 1) && mayGoOn(members.length);
                int kept = stillPlaced(members, count);
                if (possible && kept < count) {
                    takeBack(draft, members, kept, count);
                    count = kept;
                    possible = --retries > 0;
                    continue;
                }
            }
            enter(draft, activity);
            placed[activity] = true;
            count++;
        }
        if (!possible) {
            takeBack(draft, members, 0, count);
        }
        for (int activity : members) {
            placed[activity] = false;
        }
        return possible;
    }

    private boolean mayGoOn(int blockSize) {
        if (steps < STEPS_BETWEEN_CHECKS) {
            return true;
        }
        budget.charge((double) steps * SECONDS_PER_STEP);
        steps = 0;
        return blockSize <= MOST_MEMBERS_TO_FINISH || !budget.isOver();
    }

    private int stillPlaced(int[] members, int count) {
        int kept = 0;
        while (kept < count && placed[members[kept]]) {
            kept++;
        }
        return kept;
    }

    private void takeBack(Draft draft, int[] members, int from, int to) {
        steps += to - from;
        // The timeline finds the latest entered soonest.
        for (int i = to - 1; i >= from; i--) {
            lift(draft, members[i]);
        }
    }

    private void lift(Draft draft, int activity) {
        if (placed[activity] && draft.times[activity] > 0) {
            timeline.remove(draft.modes[activity]);
        }
        placed[activity] = false;
    }

    private boolean release(Draft draft, int[] members, long from) {
        for (int i = 0; i < members.length; i++) {
            starts[members[i]] = Math.max(from, release(draft, members[i]));
            queue[i] = members[i];
            queued[members[i]] = true;
        }
        return propagate(draft, members.length, members.length);
    }

    /** Pushes starts along the inner lags. Gives up where they do not settle soon, as on a contradiction. */
    private boolean propagate(Draft draft, int size, int initial) {
        int waiting = initial;
        int patience = 4 * size + 4;
        for (int head = 0; waiting > 0; head = head + 1 == size ? 0 : head + 1) {
            int activity = queue[head];
            queued[activity] = false;
            waiting--;
            steps++;
            if (--patience < 0) {
                continue;
            }
            for (Lag lag : blocks.inner(activity)) {
                int next = blocks.activity(lag.to());
                long missing = timeOf(draft, lag.from()) + lag.min() - timeOf(draft, lag.to());
                if (missing > 0) {
                    lift(draft, next);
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

    private long release(Draft draft, int activity) {
        long release = 0;
        for (Lag lag : blocks.entering(activity)) {
            long earliest = timeOf(draft, lag.from()) + lag.min();
            release = Math.max(release, workplace.isEnd(lag.to()) ? earliest - draft.times[activity] : earliest);
        }
        return release;
    }

    private long firstFit(Draft draft, int activity, long from) {
        long time = draft.times[activity];
        return time == 0 ? from : timeline.firstFit(draft.modes[activity], from, time, 0);
    }

    private long timeOf(Draft draft, int point) {
        if (point < 2 * tasks) {
            return starts[point >> 1] + (point & 1) * draft.times[point >> 1];
        }
        return point == 2 * tasks ? 0 : starts[point - tasks - 1];
    }
}
