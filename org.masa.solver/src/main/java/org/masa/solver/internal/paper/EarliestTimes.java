package org.masa.solver.internal.paper;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.Blocks;

/** The earliest time of each point during a pass of the sequencer. Times only ever move later. */
final class EarliestTimes {
    private final WorkplaceModel workplace;
    private final Mode[] modes;
    private final Blocks blocks;
    private final TimeWindows windows;
    private final int[][] pointsOf;
    private final long[] times;
    private final boolean[] queued;
    private final Queue<Integer> queue = new ArrayDeque<>();
    private long steps;

    EarliestTimes(WorkplaceModel workplace, Mode[] modes, Blocks blocks, TimeWindows windows) {
        this.workplace = workplace;
        this.modes = modes;
        this.blocks = blocks;
        this.windows = windows;
        pointsOf = new int[blocks.count()][];
        Arrays.setAll(pointsOf, blocks::points);
        times = new long[workplace.pointCount()];
        queued = new boolean[times.length];
    }

    void reset() {
        Arrays.setAll(times, windows::earliest);
        Arrays.fill(queued, false);
    }

    long start(int task) {
        return times[WorkplaceModel.start(task)];
    }

    /** More than the shortest time after the start, where lags make the task stretch. */
    long end(int task) {
        return times[WorkplaceModel.end(task)];
    }

    long firstStart(int block) {
        int[] tasks = blocks.tasks(block);
        long first = tasks.length == 0 ? 0 : Long.MAX_VALUE;
        for (int task : tasks) {
            first = Math.min(first, start(task));
        }
        return first;
    }

    /** Follows a lag out of a block that has its times. What it does to the next one is left to {@link #settle}. */
    void handOn(Lag lag) {
        if (times[lag.from()] + lag.min() > times[lag.to()]) {
            times[lag.to()] = times[lag.from()] + lag.min();
            queued[lag.to()] = true;
        }
    }

    /** This and the next two keep the lags within a block, and return false if that passes a latest time. */
    boolean settle(int block) {
        for (int point : pointsOf[block]) {
            if (queued[point]) {
                queue.add(point);
            }
        }
        return propagate();
    }

    boolean delay(int point, long time) {
        push(point, time);
        return propagate();
    }

    boolean postpone(int block, long time) {
        for (int task : blocks.tasks(block)) {
            push(WorkplaceModel.start(task), time);
        }
        return propagate();
    }

    long[] save(int block) {
        int[] points = pointsOf[block];
        long[] saved = new long[points.length];
        Arrays.setAll(saved, i -> times[points[i]]);
        return saved;
    }

    void restore(int block, long[] saved) {
        int[] points = pointsOf[block];
        for (int i = 0; i < points.length; i++) {
            times[points[i]] = saved[i];
        }
    }

    /** A measure of the work done so far. */
    long steps() {
        return steps;
    }

    private boolean propagate() {
        boolean inTime = true;
        while (!queue.isEmpty()) {
            int point = queue.remove();
            queued[point] = false;
            inTime &= times[point] <= windows.latest(point);
            for (Lag lag : blocks.inner(blocks.activity(point))) {
                if (lag.from() == point) {
                    push(lag.to(), times[point] + lag.min());
                }
            }
            if (point < workplace.origin()) {
                int task = WorkplaceModel.taskOf(point);
                push(WorkplaceModel.end(task), start(task) + modes[task].shortest());
                push(WorkplaceModel.start(task), end(task) - modes[task].longest());
            }
        }
        return inTime;
    }

    private void push(int point, long time) {
        steps++;
        if (time > times[point]) {
            times[point] = time;
            if (!queued[point]) {
                queued[point] = true;
                queue.add(point);
            }
        }
    }
}
