package org.masa.solver.internal.analysis;

import java.util.Arrays;

/**
 * The frontier of Dijkstra's algorithm. The caller supplies the arcs, so that they need not be stored. Where all tasks
 * are near each other a node is improved thousands of times, so it moves up in the heap instead of being added again.
 */
final class ShortestPaths {
    private final long[] lengths;
    private final int[] heap;
    private final int[] placeInHeap;
    private int size;

    ShortestPaths(int nodes) {
        lengths = new long[nodes];
        heap = new int[nodes];
        placeInHeap = new int[nodes];
        Arrays.fill(lengths, Long.MAX_VALUE);
    }

    /** Notes a path to a node, and returns whether it is the shortest so far. No arc may be negative. */
    boolean offer(int node, long length) {
        if (length >= lengths[node]) {
            return false;
        }
        int place = lengths[node] == Long.MAX_VALUE ? size++ : placeInHeap[node];
        lengths[node] = length;
        while (place > 0 && lengths[heap[(place - 1) / 2]] > length) {
            put(heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        put(node, place);
        return true;
    }

    /** Returns the next node whose length is final, or -1 when none is left. */
    int next() {
        if (size == 0) {
            return -1;
        }
        int nearest = heap[0];
        int last = heap[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            int nearer = child + 1 < size && lengths[heap[child + 1]] < lengths[heap[child]] ? child + 1 : child;
            if (lengths[heap[nearer]] >= lengths[last]) {
                break;
            }
            put(heap[nearer], place);
            place = nearer;
        }
        put(last, place);
        return nearest;
    }

    long[] lengths() {
        return lengths;
    }

    private void put(int node, int place) {
        heap[place] = node;
        placeInHeap[node] = place;
    }
}
