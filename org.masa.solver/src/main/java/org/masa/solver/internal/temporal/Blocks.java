package org.masa.solver.internal.temporal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.Components;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Sorting;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * The activities of a workplace (its tasks, then its gates) grouped into blocks. Activities whose lags lead in a circle,
 * as with an upper bound on a wait, form one block and are placed together. Between blocks, lags lead only to
 * higher numbers. The arrays that it returns must not be changed.
 */
public final class Blocks {
    private final WorkplaceModel workplace;
    private final int[] blockOf;
    private final int[][] members;
    private final int[][] predecessors;
    private final int[][] successors;
    private final Lag[][] entering;
    private final Lag[][] inner;
    private final Lag[][] deadlines;
    private final Lag[][] leaving;
    private final boolean[] mayStretch;
    private Optional<Blocks> mirrored = Optional.empty();
    private boolean triedMirror;

    public Blocks(WorkplaceModel workplace) {
        this.workplace = workplace;
        int activities = workplace.pointCount() - workplace.taskCount() - 1;
        List<List<Integer>> forward = Lists.of(activities);

        boolean[] startPushes = new boolean[activities];
        boolean[] endIsPushed = new boolean[activities];
        for (Lag lag : workplace.lags()) {
            if (lag.from() != workplace.origin() && lag.to() != workplace.origin()) {
                forward.get(activity(lag.from())).add(activity(lag.to()));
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
        members = Components.of(forward);
        blockOf = new int[activities];
        for (int block = 0; block < members.length; block++) {
            for (int activity : members[block]) {
                blockOf[activity] = block;
            }
        }
        List<List<Integer>> before = Lists.of(members.length);
        List<List<Integer>> after = Lists.of(members.length);
        List<List<Lag>> into = Lists.of(activities);
        List<List<Lag>> within = Lists.of(activities);
        List<List<Lag>> due = Lists.of(activities);
        List<List<Lag>> out = Lists.of(members.length);
        for (Lag lag : workplace.lags()) {
            if (lag.to() == workplace.origin()) {
                due.get(activity(lag.from())).add(lag);
            } else if (lag.from() == workplace.origin()) {
                into.get(activity(lag.to())).add(lag);
            } else if (blockOf[activity(lag.from())] == blockOf[activity(lag.to())]) {
                within.get(activity(lag.from())).add(lag);
            } else {
                into.get(activity(lag.to())).add(lag);
                out.get(blockOf[activity(lag.from())]).add(lag);
                before.get(blockOf[activity(lag.to())]).add(blockOf[activity(lag.from())]);
                after.get(blockOf[activity(lag.from())]).add(blockOf[activity(lag.to())]);
            }
        }
        predecessors = Lists.toArrays(before);
        successors = Lists.toArrays(after);
        entering = lagArrays(into);
        inner = lagArrays(within);
        deadlines = lagArrays(due);
        leaving = lagArrays(out);
    }

    public WorkplaceModel workplace() {
        return workplace;
    }

    /** Those of the {@linkplain WorkplaceModel#mirrored mirrored} workplace, made on first use. */
    public synchronized Optional<Blocks> mirrored() {
        if (!triedMirror) {
            mirrored = workplace.mirrored().map(Blocks::new);
            triedMirror = true;
        }
        return mirrored;
    }

    public int count() {
        return members.length;
    }

    public int blockOf(int activity) {
        return blockOf[activity];
    }

    /** The activities of a block, in order. */
    public int[] members(int block) {
        return members[block];
    }

    /** The members that are no gates. */
    public int[] tasks(int block) {
        int count = members[block].length;
        while (count > 0 && members[block][count - 1] >= workplace.taskCount()) {
            count--;
        }
        return count == members[block].length ? members[block] : Arrays.copyOf(members[block], count);
    }

    /** The start and the end of each task of a block, and its gates. */
    public int[] points(int block) {
        return Arrays.stream(members[block])
                .flatMap(member -> member < workplace.taskCount()
                        ? IntStream.of(WorkplaceModel.start(member), WorkplaceModel.end(member))
                        : IntStream.of(member + workplace.taskCount() + 1))
                .toArray();
    }

    /** One for each lag from another block. */
    public int[] predecessors(int block) {
        return predecessors[block];
    }

    public int[] successors(int block) {
        return successors[block];
    }

    /** The lags from a block to later ones. */
    public Lag[] leaving(int block) {
        return leaving[block];
    }

    /** The lags into an activity from the origin or another block. */
    public Lag[] entering(int activity) {
        return entering[activity];
    }

    /** The lags from an activity to its own block. */
    public Lag[] inner(int activity) {
        return inner[activity];
    }

    /** The lags from an activity to the origin. */
    public Lag[] deadlines(int activity) {
        return deadlines[activity];
    }

    /** Whether a longer time than the shortest can ever help. */
    public boolean mayStretch(int activity) {
        return mayStretch[activity];
    }

    public int activityCount() {
        return blockOf.length;
    }

    public int activity(int point) {
        return point < workplace.origin() ? WorkplaceModel.taskOf(point) : point - workplace.taskCount() - 1;
    }

    /** The blocks by their keys, smallest first, as far as their lags allow. */
    public int[] orderBy(long[] keys) {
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

    private static Lag[][] lagArrays(List<List<Lag>> lists) {
        Lag[][] arrays = new Lag[lists.size()][];
        for (int i = 0; i < arrays.length; i++) {
            arrays[i] = lists.get(i).toArray(new Lag[0]);
        }
        return arrays;
    }
}
