package org.masa.solver.internal.timeline;

import java.util.Arrays;

/** How many agents of one type are busy over time, as steps. The last step is idle and never ends. */
final class Profile {
    private static final int LINEAR_SEARCH = 16;

    private final int agents;
    private long[] times = new long[16];
    private int[] busy = new int[16];
    private int size = 1;

    Profile(int agents) {
        this.agents = agents;
    }

    void clear() {
        size = 1;
        busy[0] = 0;
    }

    /** The first start from {@code from} on with so many agents free for the time, and at least until {@code until}. */
    long firstFit(long from, long time, long until, int wanted) {
        long start = from;
        for (int step = stepAt(from); step < size && times[step] < Math.max(until, start + time); step++) {
            if (busy[step] > agents - wanted) {
                start = times[step + 1];
            }
        }
        return start;
    }

    void change(long start, long end, int change) {
        int first = splitAt(start);
        int last = splitAt(end);
        for (int step = first; step < last; step++) {
            busy[step] += change;
        }
        joinAt(last);
        joinAt(first);
    }

    private int stepAt(long time) {
        if (size > LINEAR_SEARCH) {
            int found = Arrays.binarySearch(times, 0, size, time);
            return found >= 0 ? found : -found - 2;
        }
        int step = size - 1;
        while (times[step] > time) {
            step--;
        }
        return step;
    }

    private int splitAt(long time) {
        int step = stepAt(time);
        if (times[step] == time) {
            return step;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            busy = Arrays.copyOf(busy, 2 * size);
        }
        for (int i = size++; i > step; i--) {
            times[i] = times[i - 1];
            busy[i] = busy[i - 1];
        }
        times[step + 1] = time;
        return step + 1;
    }

    private void joinAt(int step) {
        if (step > 0 && busy[step] == busy[step - 1]) {
            size--;
            for (int i = step; i < size; i++) {
                times[i] = times[i + 1];
                busy[i] = busy[i + 1];
            }
        }
    }
}
