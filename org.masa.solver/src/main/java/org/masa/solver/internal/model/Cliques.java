package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Groups rivals into cliques: sets of modes of which at most one is at work at any time. */
public final class Cliques {
    /** A vertex is a task with one reach, and stands for the task's modes that have that reach. */
    private final List<List<Mode>> vertices = new ArrayList<>();

    private final int[] firstVertex;
    private final BitSet[] adjacent;
    private final BitSet[] uncovered;
    private final List<List<Mode>> cliques = new ArrayList<>();
    private long members;

    private Cliques(Rivals rivals) {
        int tasks = rivals.modes().length;
        firstVertex = new int[tasks + 1];
        int modeCount = 0;
        for (Mode[] modes : rivals.modes()) {
            modeCount += modes.length;
        }
        int[] reachOfVertex = new int[modeCount];
        for (int task = 0; task < tasks; task++) {
            for (Mode mode : rivals.modes()[task]) {
                int vertex = firstVertex[task];
                while (vertex < vertices.size() && reachOfVertex[vertex] != rivals.reach(mode)) {
                    vertex++;
                }
                if (vertex == vertices.size()) {
                    vertices.add(new ArrayList<>());
                    reachOfVertex[vertex] = rivals.reach(mode);
                }
                vertices.get(vertex).add(mode);
            }
            firstVertex[task + 1] = vertices.size();
        }
        adjacent = new BitSet[vertices.size()];
        uncovered = new BitSet[vertices.size()];
        for (int task = 0; task < tasks; task++) {
            for (int vertex = firstVertex[task]; vertex < firstVertex[task + 1]; vertex++) {
                uncovered[vertex] = rivalVertices(rivals.rows(task), reachOfVertex[vertex], reachOfVertex);
                uncovered[vertex].clear(firstVertex[task], firstVertex[task + 1]);
                // The modes of one task exclude each other anyway, so they may share a clique.
                adjacent[vertex] = (BitSet) uncovered[vertex].clone();
                adjacent[vertex].set(firstVertex[task], firstVertex[task + 1]);
                adjacent[vertex].clear(vertex);
            }
        }
    }

    /** Maximal cliques that cover every pair of rivals. In each, the modes of one task follow each other. */
    public static List<List<Mode>> all(WorkplaceModel workplace) {
        return some(workplace, Long.MAX_VALUE);
    }

    /** The first of those cliques, with about so many members in all; any of them give a valid bound. */
    public static List<List<Mode>> some(WorkplaceModel workplace, long maxMembers) {
        return some(workplace.rivals(), maxMembers);
    }

    static List<List<Mode>> some(Rivals rivals, long maxMembers) {
        return new Cliques(rivals).cover(rivals, maxMembers);
    }

    /** The modes of a clique, task by task. */
    public static List<List<Mode>> byTask(List<Mode> clique) {
        List<List<Mode>> tasks = new ArrayList<>();
        for (int from = 0, to = 0; from < clique.size(); from = to) {
            while (to < clique.size()
                    && clique.get(to).task() == clique.get(from).task()) {
                to++;
            }
            tasks.add(clique.subList(from, to));
        }
        return tasks;
    }

    private BitSet rivalVertices(int[][] rows, int reach, int[] reachOfVertex) {
        BitSet found = new BitSet();
        for (int[] row : rows) {
            for (int entry : row) {
                int rival = Rivals.task(entry);
                for (int other = firstVertex[rival]; other < firstVertex[rival + 1]; other++) {
                    if (Math.max(reach, reachOfVertex[other]) >= Rivals.neededReach(entry)) {
                        found.set(other);
                    }
                }
            }
        }
        return found;
    }

    private List<List<Mode>> cover(Rivals rivals, long maxMembers) {
        for (int[] row : rivals.apartRows()) {
            BitSet seed = new BitSet();
            for (int entry : row) {
                seed.set(firstVertex[Rivals.task(entry)], firstVertex[Rivals.task(entry) + 1]);
            }
            if (row.length > 1 && members < maxMembers) {
                grow(seed);
            }
        }
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            while (!uncovered[vertex].isEmpty() && members < maxMembers) {
                BitSet seed = new BitSet();
                seed.set(vertex);
                seed.set(uncovered[vertex].nextSetBit(0));
                grow(seed);
            }
        }
        return cliques;
    }

    private void grow(BitSet clique) {
        int first = clique.nextSetBit(0);
        BitSet candidates = (BitSet) adjacent[first].clone();
        for (int vertex = first; vertex >= 0; vertex = clique.nextSetBit(vertex + 1)) {
            candidates.and(adjacent[vertex]);
        }
        // Pairs that no clique covers yet come first, which keeps the cliques few.
        for (BitSet preferred : List.of(uncovered[first], adjacent[first])) {
            for (int vertex = preferred.nextSetBit(0); vertex >= 0; vertex = preferred.nextSetBit(vertex + 1)) {
                if (candidates.get(vertex)) {
                    clique.set(vertex);
                    candidates.and(adjacent[vertex]);
                }
            }
        }
        List<Mode> modes = new ArrayList<>();
        for (int vertex = clique.nextSetBit(0); vertex >= 0; vertex = clique.nextSetBit(vertex + 1)) {
            uncovered[vertex].andNot(clique);
            modes.addAll(vertices.get(vertex));
        }
        cliques.add(modes);
        members += modes.size();
    }
}
