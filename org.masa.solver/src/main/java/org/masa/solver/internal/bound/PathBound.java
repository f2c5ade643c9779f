package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Sorting;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.TemporalNetwork;

/** The bound that no number of agents of some types can beat: from chains of lags and from crowded spots. */
public final class PathBound {
    private final long[] heads;
    private final long[] tails;
    private final long bound;

    PathBound(WorkplaceModel workplace, Crew types, List<List<Mode>> cliques) {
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
        long longest = network.makespanBound();
        for (List<Mode> clique : cliques) {
            longest = Math.max(longest, oneAtATime(tasksHeldBy(clique, workplace, types), workplace, types));
        }
        bound = longest;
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
    private static List<Integer> tasksHeldBy(List<Mode> clique, WorkplaceModel workplace, Crew types) {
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
    private long oneAtATime(List<Integer> tasks, WorkplaceModel workplace, Crew types) {
        long[] releases = new long[tasks.size()];
        for (int i = 0; i < releases.length; i++) {
            releases[i] = heads[tasks.get(i)];
        }
        int[] byRelease = Sorting.indexesBy(releases);
        PriorityQueue<Rest> released = new PriorityQueue<>();
        long now = 0;
        long makespan = 0;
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
            } else {
                makespan = Math.max(makespan, now + urgent.tail());
            }
        }
        return makespan;
    }

    private record Rest(long time, long tail) implements Comparable<Rest> {
        @Override
        public int compareTo(Rest other) {
            return Long.compare(other.tail, tail);
        }
    }
}
