package org.masa.solver.internal.anneal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Sorting;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * The activities of a workplace (its tasks, then its gates) grouped into blocks. Activities whose lags lead in a circle,
 * as with an upper bound on a wait, form one block and are placed together. Between blocks, lags only point forward.
 */
public final class Blocks {
    final WorkplaceModel workplace;
    final int[] blockOf;
    final int[][] members;
    final int[][] predecessors;
    final int[][] successors;
    /** By activity: lags into it from the origin or another block. */
    final Lag[][] entering;
    /** By activity: lags from it to its own block. */
    final Lag[][] inner;
    /** By activity: lags from it to the origin, which are deadlines. */
    final Lag[][] deadlines;
    /** By activity: whether a longer time than the shortest can ever help. */
    final boolean[] mayStretch;

    public Blocks(WorkplaceModel workplace) {
        this.workplace = workplace;
        int activities = workplace.pointCount() - workplace.taskCount() - 1;
        List<List<Integer>> forward = lists(activities);
        List<List<Integer>> backward = lists(activities);
        boolean[] startPushes = new boolean[activities];
        boolean[] endIsPushed = new boolean[activities];
        for (Lag lag : workplace.lags()) {
            if (lag.from() != workplace.origin() && lag.to() != workplace.origin()) {
                forward.get(activity(lag.from())).add(activity(lag.to()));
                backward.get(activity(lag.to())).add(activity(lag.from()));
            }
            if (lag.from() != workplace.origin() && !workplace.isEnd(lag.from())) {
                startPushes[activity(lag.from())] = true;
            }
            if (workplace.isEnd(lag.to())) {
                endIsPushed[activity(lag.to())] = true;
            }
        }
        mayStretch = new boolean[activities];
        for (int activity = 0; activity < activities; activity++) {
            mayStretch[activity] = startPushes[activity] && endIsPushed[activity];
        }
        List<List<Integer>> groups = stronglyConnected(forward, backward);
        members = arrays(groups);
        blockOf = new int[activities];
        for (int block = 0; block < members.length; block++) {
            for (int activity : members[block]) {
                blockOf[activity] = block;
            }
        }
        List<List<Integer>> before = lists(members.length);
        List<List<Integer>> after = lists(members.length);
        List<List<Lag>> into = lists(activities);
        List<List<Lag>> within = lists(activities);
        List<List<Lag>> due = lists(activities);
        for (Lag lag : workplace.lags()) {
            if (lag.to() == workplace.origin()) {
                due.get(activity(lag.from())).add(lag);
            } else if (lag.from() == workplace.origin()) {
                into.get(activity(lag.to())).add(lag);
            } else if (blockOf[activity(lag.from())] == blockOf[activity(lag.to())]) {
                within.get(activity(lag.from())).add(lag);
            } else {
                into.get(activity(lag.to())).add(lag);
                before.get(blockOf[activity(lag.to())]).add(blockOf[activity(lag.from())]);
                after.get(blockOf[activity(lag.from())]).add(blockOf[activity(lag.to())]);
            }
        }
        predecessors = arrays(before);
        successors = arrays(after);
        entering = lagArrays(into);
        inner = lagArrays(within);
        deadlines = lagArrays(due);
    }

    int activityCount() {
        return blockOf.length;
    }

    int activity(int point) {
        return point < workplace.origin() ? WorkplaceModel.taskOf(point) : point - workplace.taskCount() - 1;
    }

    /** The blocks by their keys, smallest first, as far as their lags allow. */
    int[] orderBy(long[] keys) {
        int[] byKey = Sorting.indexesBy(keys);
        int[] rank = new int[keys.length];
        int[] waitingFor = new int[keys.length];
        BitSet ready = new BitSet();
        for (int i = 0; i < keys.length; i++) {
            rank[byKey[i]] = i;
            waitingFor[byKey[i]] = predecessors[byKey[i]].length;
            ready.set(i, waitingFor[byKey[i]] == 0);
        }
        int[] order = new int[keys.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = byKey[ready.nextSetBit(0)];
            ready.clear(rank[order[i]]);
            for (int next : successors[order[i]]) {
                if (--waitingFor[next] == 0) {
                    ready.set(rank[next]);
                }
            }
        }
        return order;
    }

    /** Kosaraju's algorithm, without recursion. */
    private static List<List<Integer>> stronglyConnected(List<List<Integer>> forward, List<List<Integer>> backward) {
        List<Integer> finished = new ArrayList<>();
        int[] next = new int[forward.size()];
        boolean[] seen = new boolean[forward.size()];
        for (int root = 0; root < forward.size(); root++) {
            visit(root, forward, seen, next, finished);
        }
        Arrays.fill(next, 0);
        Arrays.fill(seen, false);
        List<List<Integer>> groups = new ArrayList<>();
        for (int i = finished.size() - 1; i >= 0; i--) {
            if (!seen[finished.get(i)]) {
                groups.add(new ArrayList<>());
                visit(finished.get(i), backward, seen, next, groups.get(groups.size() - 1));
            }
        }
        return groups;
    }

    private static void visit(int root, List<List<Integer>> edges, boolean[] seen, int[] next, List<Integer> finished) {
        Deque<Integer> stack = new ArrayDeque<>();
        if (!seen[root]) {
            seen[root] = true;
            stack.push(root);
        }
        while (!stack.isEmpty()) {
            int top = stack.element();
            if (next[top] == edges.get(top).size()) {
                finished.add(stack.pop());
            } else {
                int neighbour = edges.get(top).get(next[top]++);
                if (!seen[neighbour]) {
                    seen[neighbour] = true;
                    stack.push(neighbour);
                }
            }
        }
    }

    private static <T> List<List<T>> lists(int count) {
        List<List<T>> lists = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            lists.add(new ArrayList<>());
        }
        return lists;
    }

    private static int[][] arrays(List<List<Integer>> lists) {
        int[][] arrays = new int[lists.size()][];
        for (int i = 0; i < arrays.length; i++) {
            arrays[i] = new int[lists.get(i).size()];
            for (int j = 0; j < arrays[i].length; j++) {
                arrays[i][j] = lists.get(i).get(j);
            }
        }
        return arrays;
    }

    private static Lag[][] lagArrays(List<List<Lag>> lists) {
        Lag[][] arrays = new Lag[lists.size()][];
        for (int i = 0; i < arrays.length; i++) {
            arrays[i] = lists.get(i).toArray(new Lag[0]);
        }
        return arrays;
    }
}
