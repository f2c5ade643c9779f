package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Components;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * How many workplaces a chain of orders needs, however many agents it gets. With the workplaces laid end to end, each
 * task starts as early as its predecessors allow, and moves on to the next workplace where it would overrun the cycle.
 * Times are in milliseconds.
 */
public final class Sequences {
    /** The witness: tasks that follow each other, and so need this many workplaces. */
    public record Sequence(List<Integer> tasks, long work, int workplaces) {}

    private final long[] shortest;
    private final List<List<Integer>> successors;
    private final int[] order;

    Sequences(BalanceModel line, List<Mode[]> modes) {
        shortest = modes.stream()
                .mapToLong(options -> line.step()
                        * Arrays.stream(options).mapToLong(Mode::shortest).min().orElse(0))
                .toArray();
        successors = Lists.of(shortest.length);
        for (Lag lag : line.lags()) {
            if (line.isSequence(lag)) {
                successors.get(WorkplaceModel.taskOf(lag.from())).add(WorkplaceModel.taskOf(lag.to()));
            }
        }
        order = Arrays.stream(Components.of(successors))
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    /** No cycle is shorter than any one task. */
    public long shortest(int task) {
        return shortest[task];
    }

    /** The chain that reaches furthest. An order that closes a circle of tasks of no time is left aside. */
    public Sequence longest(long cycleTime) {
        long cycle = Math.max(1, cycleTime);
        long[] reached = new long[shortest.length];
        int[] previous = new int[shortest.length];
        Arrays.fill(previous, -1);
        BitSet done = new BitSet();
        int last = -1;
        for (int activity : order) {
            done.set(activity);
            long left = cycle - reached[activity] % cycle;
            reached[activity] += shortest[activity] + (shortest[activity] > left ? left % cycle : 0);
            last = last < 0 || reached[activity] > reached[last] ? activity : last;
            for (int next : successors.get(activity)) {
                if (!done.get(next) && reached[activity] > reached[next]) {
                    reached[next] = reached[activity];
                    previous[next] = activity;
                }
            }
        }
        List<Integer> tasks = new ArrayList<>();
        for (int activity = last; activity >= 0; activity = previous[activity]) {
            if (shortest[activity] > 0) {
                tasks.add(activity);
            }
        }
        Collections.reverse(tasks);
        return new Sequence(
                tasks,
                tasks.stream().mapToLong(task -> shortest[task]).sum(),
                last < 0 ? 0 : (int) Math.min(tasks.size(), Share.ceilDiv(reached[last], cycle)));
    }
}
