package org.masa.solver.internal.anneal;

import java.util.Arrays;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Sorting;
import org.masa.solver.internal.temporal.Blocks;

/** What the annealer changes: the order in which activities are placed, and a mode and a time for each task. */
public final class Draft {
    /** The blocks, each after its predecessors. */
    final int[] order;
    /** By block: its activities in the order of placing. */
    final int[][] members;

    final Mode[] modes;
    /** By activity; 0 for a gate. */
    final long[] times;

    private Draft(int[] order, int[][] members, Mode[] modes, long[] times) {
        this.order = order;
        this.members = members;
        this.modes = modes;
        this.times = times;
    }

    /** The draft that places the tasks of a schedule in the order of their starts. */
    public static Draft of(Blocks blocks, Schedule schedule) {
        Mode[] modes = new Mode[blocks.workplace().taskCount()];
        long[] times = new long[blocks.activityCount()];
        long[] starts = new long[blocks.activityCount()];
        for (int task = 0; task < modes.length; task++) {
            modes[task] = schedule.mode(task);
            times[task] = blocks.mayStretch(task) ? schedule.end(task) - schedule.start(task) : modes[task].shortest();
            starts[task] = schedule.start(task);
        }
        return ordered(blocks, modes, times, starts, starts);
    }

    /** A block goes by the smallest key of its activities, and within it they go by the inner keys. */
    static Draft ordered(Blocks blocks, Mode[] modes, long[] times, long[] keys, long[] innerKeys) {
        long[] blockKeys = new long[blocks.count()];
        Arrays.fill(blockKeys, Long.MAX_VALUE);
        int[][] members = new int[blocks.count()][];
        for (int block = 0; block < members.length; block++) {
            int[] activities = blocks.members(block);
            members[block] = activities;
            long[] own = new long[activities.length];
            for (int i = 0; i < own.length; i++) {
                // A gate takes no time or room, so it is placed as soon as it can be, and last in its block.
                boolean isTask = activities[i] < modes.length;
                own[i] = isTask ? innerKeys[activities[i]] : Long.MAX_VALUE;
                long gateKey = own.length == 1 ? Long.MIN_VALUE : Long.MAX_VALUE;
                blockKeys[block] = Math.min(blockKeys[block], isTask ? keys[activities[i]] : gateKey);
            }
            if (own.length > 1) {
                members[block] = Sorting.indexesBy(own);
                for (int i = 0; i < own.length; i++) {
                    members[block][i] = activities[members[block][i]];
                }
            }
        }
        return new Draft(blocks.orderBy(blockKeys), members, modes, times);
    }

    /** For the blocks of the other direction of time: what ends last here comes first there. */
    Draft turned(Blocks others, long[] starts) {
        long[] keys = new long[times.length];
        Arrays.setAll(keys, activity -> -starts[activity] - times[activity]);
        return ordered(others, modes, times, keys, keys);
    }

    Draft copy() {
        int[][] copied = members.clone();
        for (int block = 0; block < copied.length; block++) {
            copied[block] = copied[block].length > 1 ? copied[block].clone() : copied[block];
        }
        return new Draft(order.clone(), copied, modes.clone(), times.clone());
    }
}
