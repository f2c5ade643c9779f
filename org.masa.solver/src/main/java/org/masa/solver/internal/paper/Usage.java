package org.masa.solver.internal.paper;

import java.util.Arrays;

/** How many agents of one type are at work, as a step function of time. */
final class Usage {
    private final int agents;
    private long[] times = new long[16];
    private int[] busy = new int[16];
    private int size = 1;

    Usage(int agents) {
        this.agents = agents;
    }

    void clear() {
        size = 1;
        busy[0] = 0;
    }

    int size() {
        return size;
    }

    void add(long start, long end, int change) {
        if (end > start) {
            int first = split(start);
            int last = split(end);
            for (int i = first; i < last; i++) {
                busy[i] += change;
            }
            merge(last);
            merge(first);
        }
    }

    /** The end of the first stretch between start and end with no agent free; the start if there is none. */
    long pastShortage(long start, long end) {
        for (int i = indexAt(start); i < size && times[i] < end; i++) {
            if (busy[i] >= agents) {
                return times[i + 1];
            }
        }
        return start;
    }

    private int indexAt(long time) {
        int found = Arrays.binarySearch(times, 0, size, time);
        return found >= 0 ? found : -found - 2;
    }

    private int split(long time) {
        int index = indexAt(time);
        if (times[index] == time) {
            return index;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            busy = Arrays.copyOf(busy, 2 * size);
        }
        System.arraycopy(times, index, times, index + 1, size - index);
        System.arraycopy(busy, index, busy, index + 1, size - index);
        size++;
        times[index + 1] = time;
        return index + 1;
    }

    private void merge(int index) {
        if (index > 0 && busy[index] == busy[index - 1]) {
            size--;
            System.arraycopy(times, index + 1, times, index, size - index);
            System.arraycopy(busy, index + 1, busy, index, size - index);
        }
    }
}
