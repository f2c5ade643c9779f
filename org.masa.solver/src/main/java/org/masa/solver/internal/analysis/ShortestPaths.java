package org.masa.solver.internal.analysis;

import java.util.Arrays;
import java.util.PriorityQueue;

/** The frontier of Dijkstra's algorithm. The caller supplies the arcs, so that they need not be stored. */
final class ShortestPaths {
    private record Reached(int node, long length) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return Long.compare(length, other.length);
        }
    }

    private final long[] lengths;
    private final PriorityQueue<Reached> queue = new PriorityQueue<>();

    ShortestPaths(int nodes) {
        lengths = new long[nodes];
        Arrays.fill(lengths, Long.MAX_VALUE);
    }

    /** Notes a path to a node, and returns whether it is the shortest so far. */
    boolean offer(int node, long length) {
        if (length >= lengths[node]) {
            return false;
        }
        lengths[node] = length;
        queue.add(new Reached(node, length));
        return true;
    }

    /** Returns the next node whose length is final, or -1 when none is left. */
    int next() {
        while (!queue.isEmpty()) {
            Reached next = queue.remove();
            if (next.length() == lengths[next.node()]) {
                return next.node();
            }
        }
        return -1;
    }

    long[] lengths() {
        return lengths;
    }
}
