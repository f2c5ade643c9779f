package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.masa.solver.internal.model.Cliques;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;

/** Lower bounds on the makespan of one workplace, for any crew. Remembers them, and is safe to share between threads. */
public final class CrewBounds {
    /** The bound of a crew that has no schedule at all. */
    public static final long IMPOSSIBLE = Long.MAX_VALUE;

    private static final long CLIQUE_MEMBERS_PER_TASK = 40;

    private final WorkplaceModel workplace;
    private final List<Mode[]> tasks = new ArrayList<>();
    private final List<List<Mode>> cliques;
    private final Map<Crew, PathBound> pathBounds = new ConcurrentHashMap<>();
    private final Map<Crew, Workload> workloads = new ConcurrentHashMap<>();

    public CrewBounds(WorkplaceModel workplace) {
        this.workplace = workplace;
        for (int task = 0; task < workplace.taskCount(); task++) {
            tasks.add(workplace.modes(task));
        }
        cliques = cliquesOf(workplace);
    }

    /** As many as are worth a bound's time. */
    public static List<List<Mode>> cliquesOf(WorkplaceModel workplace) {
        return Cliques.some(workplace, CLIQUE_MEMBERS_PER_TASK * workplace.taskCount());
    }

    public WorkplaceModel workplace() {
        return workplace;
    }

    public List<List<Mode>> cliques() {
        return cliques;
    }

    public long bound(Crew crew) {
        long paths = paths(crew).bound();
        return paths == IMPOSSIBLE ? IMPOSSIBLE : Math.max(paths, workload(crew).bound());
    }

    public PathBound paths(Crew crew) {
        return pathBounds.computeIfAbsent(
                crew.within(workplace.largestDemand()), types -> new PathBound(workplace, types, cliques));
    }

    /** The crew must be able to do every task. */
    public Workload workload(Crew crew) {
        return workloads.computeIfAbsent(crew, key -> new Workload(tasks, key));
    }
}
