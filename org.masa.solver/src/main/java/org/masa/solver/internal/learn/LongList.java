package org.masa.solver.internal.learn;

import java.util.Arrays;

/** A growing list of longs, such as literals, without boxing. */
final class LongList {
    private long[] items = new long[16];
    private int size;

    void add(long item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    void addAll(LongList others) {
        for (int i = 0; i < others.size; i++) {
            add(others.items[i]);
        }
    }

    long bytes() {
        return (long) Long.BYTES * items.length;
    }

    long get(int index) {
        return items[index];
    }

    long removeLast() {
        return items[--size];
    }

    int size() {
        return size;
    }

    void truncate(int newSize) {
        size = newSize;
    }

    long[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
