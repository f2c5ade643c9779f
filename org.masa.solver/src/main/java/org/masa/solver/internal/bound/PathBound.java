package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Sorting;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.TemporalNetwork;

/** The bound that no number of agents of some types can beat: from chains of lags and from crowded spots. */
public final class PathBound {
    /** The bound from one clique, and the tail of the task that decides it. */
    private record Turns(long time, List<Integer> tasks, long tail) {}

    private final WorkplaceModel workplace;
    private final Crew types;
    private final long[] heads;
    private final long[] tails;
    private final long bound;
    private Turns longestTurns = new Turns(0, List.of(), 0);

    PathBound(WorkplaceModel workplace, Crew types, List<List<Mode>> cliques) {
        this.workplace = workplace;
        this.types = types;
        heads = new long[workplace.taskCount()];
        tails = new long[workplace.taskCount()];
        TemporalNetwork network = new TemporalNetwork(workplace, types);
        if (workplace.uncoveredTask(types) >= 0 || !network.isConsistent()) {
            bound = CrewBounds.IMPOSSIBLE;
            return;
        }
        long[] pointTails = network.tails();
        for (int task = 0; task < heads.length; task++) {
            heads[task] = network.earliest(WorkplaceModel.start(task));
            tails[task] = pointTails[WorkplaceModel.end(task)];
        }
        for (List<Mode> clique : cliques) {
            Turns turns = oneAtATime(tasksHeldBy(clique));
            longestTurns = turns.time() > longestTurns.time() ? turns : longestTurns;
        }
        bound = Math.max(network.makespanBound(), longestTurns.time());
    }

    /** Why the bound from these cliques holds, which no search needs to know. The crew must have a schedule. */
    public static Witness witness(WorkplaceModel workplace, Crew crew, List<List<Mode>> cliques) {
        return new PathBound(workplace, crew, cliques).witness();
    }

    private Witness witness() {
        Witness chain = Witness.Chain.of(new TemporalNetwork(workplace, types));
        if (chain.time() == bound) {
            return chain;
        }
        // Before the deciding task ends, the clique has been busy without a break with tasks of no shorter tail.
        List<Integer> latestFirst = longestTurns.tasks().stream()
                .filter(task -> tails[task] >= longestTurns.tail())
                .sorted(Comparator.comparingLong(task -> -heads[task]))
                .toList();
        long work = 0;
        int size = 0;
        do {
            work += workplace.shortest(latestFirst.get(size++), types);
        } while (heads[latestFirst.get(size - 1)] + work + longestTurns.tail() < bound);
        return new Witness.CrowdedSpot(bound, latestFirst.subList(0, size), work);
    }

    public long bound() {
        return bound;
    }

    /** The earliest start of a task. */
    public long head(int task) {
        return heads[task];
    }

    /** The least time from the end of a task to the makespan. */
    public long tail(int task) {
        return tails[task];
    }

    /** The tasks that take time and are in the clique whichever of these types does them. */
    private List<Integer> tasksHeldBy(List<Mode> clique) {
        List<Integer> held = new ArrayList<>();
        for (int i = 0; i < clique.size(); ) {
            int task = clique.get(i).task();
            int modesOutside = 0;
            for (Mode mode : workplace.modes(task)) {
                modesOutside += mode.fitsIn(types) ? 1 : 0;
            }
            for (; i < clique.size() && clique.get(i).task() == task; i++) {
                modesOutside -= clique.get(i).fitsIn(types) ? 1 : 0;
            }
            if (modesOutside == 0 && workplace.shortest(task, types) > 0) {
                held.add(task);
            }
        }
        return held;
    }

    /** The optimum if tasks could be interrupted: always work on the released task with the longest tail. */
    private Turns oneAtATime(List<Integer> tasks) {
        long[] releases = new long[tasks.size()];
        for (int i = 0; i < releases.length; i++) {
            releases[i] = heads[tasks.get(i)];
        }
        int[] byRelease = Sorting.indexesBy(releases);
        PriorityQueue<Rest> released = new PriorityQueue<>();
        long now = 0;
        long makespan = 0;
        long decidingTail = 0;
        for (int next = 0; next < byRelease.length || !released.isEmpty(); ) {
            long nextRelease = next < byRelease.length ? releases[byRelease[next]] : Long.MAX_VALUE;
            if (released.isEmpty() || nextRelease <= now) {
                int task = tasks.get(byRelease[next++]);
                now = Math.max(now, nextRelease);
                released.add(new Rest(workplace.shortest(task, types), tails[task]));
                continue;
            }
            Rest urgent = released.remove();
            long worked = Math.min(urgent.time(), nextRelease - now);
            now += worked;
            if (worked < urgent.time()) {
                released.add(new Rest(urgent.time() - worked, urgent.tail()));
            } else if (now + urgent.tail() > makespan) {
                makespan = now + urgent.tail();
                decidingTail = urgent.tail();
            }
        }
        return new Turns(makespan, tasks, decidingTail);
    }

    private record Rest(long time, long tail) implements Comparable<Rest> {
        @Override
        public int compareTo(Rest other) {
            return Long.compare(other.tail, tail);
        }
    }
}
