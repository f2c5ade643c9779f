package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Components;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;

/** Bounds that hold over all assignments and need no search. {@link Clusters} lets those of one workplace hold too. Times are in milliseconds. */
public final class BalanceWitnesses {
    /**
     * Work that only these types can do.
     *
     * @param count how many such agents exist
     * @param room how many the crew limits allow in all workplaces together
     * @param roomOfOne the most that they allow in one
     */
    public record Share(BitSet types, long work, long count, long room, long roomOfOne) {
        public long agentsFor(long cycleTime) {
            return ceilDiv(work, Math.max(1, cycleTime));
        }

        /** If they all were as roomy as the roomiest. */
        public long workplacesFor(long cycleTime) {
            return ceilDiv(agentsFor(cycleTime), Math.max(1, roomOfOne));
        }

        /** The most that can be at work. */
        public long agents() {
            return Math.min(count, room);
        }

        /** No cycle is shorter. */
        public long time() {
            return ceilDiv(work, Math.max(1, agents()));
        }
    }

    /** Tasks that follow each other, and in a given cycle time need so many workplaces, however many agents they get. */
    public record Sequence(List<Integer> tasks, long work, int workplaces) {}

    private final BalanceModel model;
    private final Mode[][] modes;

    /** Only the usable modes count. A task that has none takes no time. */
    public BalanceWitnesses(BalanceModel model, Predicate<Mode> usable) {
        this.model = model;
        modes = new Mode[model.activityCount()][];
        Arrays.setAll(
                modes,
                activity -> Arrays.stream(model.modes(activity)).filter(usable).toArray(Mode[]::new));
    }

    /** Those of single types, of the sets that tasks choose from, and of all; the smallest sets first. */
    public List<Share> shares() {
        if (model.workplaceCount() == 0) {
            return List.of();
        }
        List<BitSet> ofTasks = Arrays.stream(modes).map(TypeSets::of).distinct().toList();
        return TypeSets.toTry(ofTasks, model.crewLimits(0).counted()).stream()
                .map(this::share)
                .filter(share -> share.work() > 0)
                .toList();
    }

    public Share share(BitSet types) {
        long work = 0;
        for (Mode[] options : modes) {
            work += TypeSets.work(options, types);
        }
        long room = 0;
        long roomOfOne = 0;
        for (int workplace = 0; workplace < model.workplaceCount(); workplace++) {
            CrewLimits limits = model.crewLimits(workplace);
            long most = TypeSets.most(limits.max(), types, limits);
            room += most;
            roomOfOne = Math.max(roomOfOne, most);
        }
        return new Share(types, work * model.step(), LeastWork.count(model.agents(), types), room, roomOfOne);
    }

    /**
     * The chain of orders that reaches furthest. With the workplaces laid end to end, each task starts as early as its
     * predecessors allow, and moves on to the next workplace where it would overrun. No task may be longer than the cycle.
     */
    public Sequence longestSequence(long cycleTime) {
        List<List<Integer>> successors = Lists.of(modes.length);
        for (Lag lag : model.lags()) {
            int from = WorkplaceModel.taskOf(lag.from());
            int to = WorkplaceModel.taskOf(lag.to());
            if (lag.min() >= 0
                    && lag.from() == WorkplaceModel.end(from)
                    && lag.to() == WorkplaceModel.start(to)
                    && to < modes.length) {
                successors.get(from).add(to);
            }
        }
        long cycle = Math.max(1, cycleTime);
        long[] reached = new long[modes.length];
        int[] previous = new int[modes.length];
        Arrays.fill(previous, -1);
        BitSet done = new BitSet();
        int last = -1;
        for (int activity : Arrays.stream(Components.of(successors))
                .flatMapToInt(Arrays::stream)
                .toArray()) {
            done.set(activity);
            long left = cycle - reached[activity] % cycle;
            reached[activity] += shortest(activity) + (shortest(activity) > left ? left % cycle : 0);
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
            if (shortest(activity) > 0) {
                tasks.add(activity);
            }
        }
        Collections.reverse(tasks);
        return new Sequence(
                tasks,
                tasks.stream().mapToLong(this::shortest).sum(),
                last < 0 ? 0 : (int) Math.min(tasks.size(), ceilDiv(reached[last], cycle)));
    }

    public long shortest(int activity) {
        long shortest = modes[activity].length == 0 ? 0 : Long.MAX_VALUE;
        for (Mode mode : modes[activity]) {
            shortest = Math.min(shortest, mode.shortest());
        }
        return shortest * model.step();
    }

    private static long ceilDiv(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
