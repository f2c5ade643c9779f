package org.masa.solver.internal.bound;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Lists;

/** Under a limit on moves, a workplace that is too full today must give up tasks, at best its longest. */
final class MoveBound {
    private final int allowed;
    /** By workplace, the labour of each task that is there today and may leave, most first. */
    private final long[][] movable;

    private final long[] loads;

    /** The labour is by activity. */
    MoveBound(BalanceModel line, long[] labour) {
        List<List<Long>> today = Lists.of(line.workplaceCount());
        loads = new long[line.workplaceCount()];
        int forced = 0;
        for (int task = 0; task < line.taskCount() && line.limitsMoves(); task++) {
            BitSet open = line.groups().workplaces(line.groups().of(task));
            int now = line.now(task);
            boolean mayStay = now != BalanceModel.NO_NOW && open.get(now);
            forced += now != BalanceModel.NO_NOW && !mayStay ? 1 : 0;
            if (open.cardinality() == 1) {
                loads[open.nextSetBit(0)] += labour[task];
            } else if (mayStay) {
                loads[now] += labour[task];
                today.get(now).add(labour[task]);
            }
        }
        allowed = line.maxMoves() - forced;
        movable = today.stream()
                .map(tasks -> tasks.stream()
                        .sorted(Comparator.reverseOrder())
                        .mapToLong(work -> work)
                        .toArray())
                .toArray(long[][]::new);
    }

    /** Whether the moves suffice to bring each workplace within what its agents can do. */
    boolean allows(BiPredicate<Integer, Long> fits) {
        long moves = 0;
        for (int workplace = 0; workplace < loads.length; workplace++) {
            long load = loads[workplace];
            for (int task = 0; task < movable[workplace].length && !fits.test(workplace, load); task++, moves++) {
                load -= movable[workplace][task];
            }
        }
        return moves <= allowed;
    }
}
