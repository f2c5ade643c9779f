package org.masa.solver.internal.temporal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.masa.solver.internal.model.Lag;

/** Longest paths over lags, by label correcting. Finds a cycle of positive length if there is one. */
public final class LongestPaths {
    public static final long UNREACHED = Long.MIN_VALUE;

    private final List<Lag> lags;
    private final int[] firstOut;
    private final int[] outgoing;
    private final int[] forwardOrder;

    public LongestPaths(int pointCount, List<Lag> lags) {
        this.lags = lags;
        firstOut = new int[pointCount + 1];
        for (Lag lag : lags) {
            firstOut[lag.from() + 1]++;
        }
        for (int point = 0; point < pointCount; point++) {
            firstOut[point + 1] += firstOut[point];
        }
        outgoing = new int[lags.size()];
        int[] next = firstOut.clone();
        for (int lag = 0; lag < outgoing.length; lag++) {
            outgoing[next[lags.get(lag).from()]++] = lag;
        }
        forwardOrder = reversePostorder(pointCount, lags, firstOut, outgoing);
    }

    /** The paths from one point. */
    public Tree from(int source) {
        int points = forwardOrder.length;
        Tree tree = new Tree(points);
        tree.length[source] = 0;
        int[] queue = forwardOrder.clone();
        boolean[] queued = new boolean[points];
        Arrays.fill(queued, true);
        int waiting = points;
        int sinceCycleCheck = 0;
        for (int head = 0; waiting > 0; head = (head + 1) % points) {
            int point = queue[head];
            queued[point] = false;
            waiting--;
            for (int i = firstOut[point]; i < firstOut[point + 1] && tree.length[point] != UNREACHED; i++) {
                Lag lag = lags.get(outgoing[i]);
                if (tree.length[point] + lag.min() > tree.length[lag.to()]) {
                    tree.length[lag.to()] = tree.length[point] + lag.min();
                    tree.arrival[lag.to()] = outgoing[i];
                    sinceCycleCheck++;
                    if (!queued[lag.to()]) {
                        queued[lag.to()] = true;
                        queue[(head + ++waiting) % points] = lag.to();
                    }
                }
            }
            if (sinceCycleCheck > 2 * points) {
                sinceCycleCheck = 0;
                if (tree.findCycle()) {
                    break;
                }
            }
        }
        return tree;
    }

    /** Visiting points along the lags that push forward settles a chain in one pass, however it was written. */
    private static int[] reversePostorder(int points, List<Lag> lags, int[] firstOut, int[] outgoing) {
        int[] order = new int[points];
        int free = points;
        int[] next = firstOut.clone();
        boolean[] seen = new boolean[points];
        int[] stack = new int[points];
        for (int root = 0; root < points; root++) {
            int depth = seen[root] ? -1 : 0;
            stack[0] = root;
            seen[root] = true;
            while (depth >= 0) {
                int point = stack[depth];
                if (next[point] == firstOut[point + 1]) {
                    order[--free] = point;
                    depth--;
                    continue;
                }
                Lag lag = lags.get(outgoing[next[point]++]);
                if (lag.min() >= 0 && !seen[lag.to()]) {
                    seen[lag.to()] = true;
                    stack[++depth] = lag.to();
                }
            }
        }
        return order;
    }

    /** The longest paths from one point. Its lengths mean nothing if it has a cycle. */
    public final class Tree {
        private final long[] length;
        private final int[] arrival;
        private final List<Lag> cycle = new ArrayList<>();

        private Tree(int points) {
            length = new long[points];
            arrival = new int[points];
            Arrays.fill(length, UNREACHED);
            Arrays.fill(arrival, -1);
        }

        public long length(int point) {
            return length[point];
        }

        /** Lags that lead in a circle and add up to more than 0; empty if there are none. */
        public List<Lag> cycle() {
            return cycle;
        }

        /** The lags from the source to a point. */
        public List<Lag> pathTo(int point) {
            List<Lag> path = new ArrayList<>();
            for (int at = point; arrival[at] >= 0 && cycle.isEmpty(); at = previous(at)) {
                path.add(lags.get(arrival[at]));
            }
            Collections.reverse(path);
            return path;
        }

        /** The last lag of the path to a point; none for the source, and for a point that is not reached. */
        public Optional<Lag> arrivalAt(int point) {
            return arrival[point] < 0 ? Optional.empty() : Optional.of(lags.get(arrival[point]));
        }

        private int previous(int point) {
            return lags.get(arrival[point]).from();
        }

        private boolean findCycle() {
            int[] walk = new int[length.length];
            for (int root = 0; root < walk.length; root++) {
                int at = root;
                while (walk[at] == 0 && arrival[at] >= 0) {
                    walk[at] = root + 1;
                    at = previous(at);
                }
                if (walk[at] == root + 1) {
                    int first = at;
                    do {
                        cycle.add(lags.get(arrival[at]));
                        at = previous(at);
                    } while (at != first);
                    Collections.reverse(cycle);
                    return true;
                }
            }
            return false;
        }
    }
}
