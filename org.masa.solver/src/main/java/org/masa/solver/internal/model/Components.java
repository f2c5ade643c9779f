package org.masa.solver.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Strongly connected components, by Kosaraju's algorithm without recursion. */
public final class Components {
    private Components() {}

    /** The groups of nodes that all reach each other. Edges between groups lead only to later ones. */
    public static int[][] of(List<List<Integer>> successors) {
        List<List<Integer>> predecessors = Lists.of(successors.size());
        for (int node = 0; node < successors.size(); node++) {
            for (int next : successors.get(node)) {
                predecessors.get(next).add(node);
            }
        }
        List<Integer> finished = new ArrayList<>();
        int[] next = new int[successors.size()];
        // From the last node on, so that unrelated groups keep the order of their nodes.
        for (int root = next.length - 1; root >= 0; root--) {
            visit(root, successors, next, finished);
        }
        Arrays.fill(next, 0);
        List<List<Integer>> groups = new ArrayList<>();
        for (int i = finished.size() - 1; i >= 0; i--) {
            if (next[finished.get(i)] == 0) {
                List<Integer> group = new ArrayList<>();
                visit(finished.get(i), predecessors, next, group);
                Collections.sort(group);
                groups.add(group);
            }
        }
        return Lists.toArrays(groups);
    }

    /** A node's {@code next} is 0 until it is seen, and then one more than the edges that it has followed. */
    private static void visit(int root, List<List<Integer>> edges, int[] next, List<Integer> finished) {
        Deque<Integer> stack = new ArrayDeque<>();
        if (next[root] == 0) {
            next[root] = 1;
            stack.push(root);
        }
        while (!stack.isEmpty()) {
            int top = stack.element();
            if (next[top] > edges.get(top).size()) {
                finished.add(stack.pop());
            } else {
                int neighbour = edges.get(top).get(next[top]++ - 1);
                if (next[neighbour] == 0) {
                    next[neighbour] = 1;
                    stack.push(neighbour);
                }
            }
        }
    }
}
