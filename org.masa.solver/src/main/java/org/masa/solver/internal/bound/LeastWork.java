package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;

/** The work that some types cannot leave to others in one workplace. Weaker than {@link Workload}, but easy to say. */
public final class LeastWork {
    private final WorkplaceModel workplace;
    private final Crew crew;
    private final Map<BitSet, List<Integer>> tasksByTypes = new LinkedHashMap<>();

    /** Only the modes that fit in the crew count. */
    public LeastWork(WorkplaceModel workplace, Crew crew) {
        this.workplace = workplace;
        this.crew = crew;
        for (int task = 0; task < workplace.taskCount(); task++) {
            tasksByTypes.computeIfAbsent(types(task), key -> new ArrayList<>()).add(task);
        }
    }

    /** The types that may have a part in a task; none if the crew cannot do it. */
    public BitSet types(int task) {
        BitSet types = new BitSet();
        for (Mode mode : workplace.modes(task, crew)) {
            for (int kind = 0; kind < mode.demand().kinds(); kind++) {
                types.set(mode.demand().type(kind));
            }
        }
        return types;
    }

    /** Those of all tasks, each once. They must not be changed. */
    public Set<BitSet> typeSets() {
        return tasksByTypes.keySet();
    }

    /** The greatest bound from the work of one type, or of all, with at most {@code most} of the agents at work. */
    public static Optional<Witness.Work> spread(List<LeastWork> workplaces, Crew agents, long most) {
        List<BitSet> sets = typeSets(workplaces);
        return Stream.concat(sets.stream().filter(types -> types.cardinality() == 1), Stream.of(union(sets)))
                .filter(types -> Math.min(most, count(agents, types)) > 0)
                .map(types -> {
                    long work = workplaces.stream()
                            .mapToLong(each -> each.tasksOf(types)
                                    .mapToLong(task -> each.work(task, types))
                                    .sum())
                            .sum();
                    long sharing = Math.min(most, count(agents, types));
                    return new Witness.Work((work + sharing - 1) / sharing, types, work, sharing);
                })
                .max(Comparator.comparingLong(Witness::time));
    }

    /** The bound from tasks that run one at a time, whatever comes before and after. The crew must be able to do them. */
    public Witness.CrowdedSpot inTurn(List<Integer> tasks) {
        long work =
                tasks.stream().mapToLong(task -> workplace.shortest(task, crew)).sum();
        return new Witness.CrowdedSpot(work, tasks, work);
    }

    /** How many agents of these types a cycle needs, of which the least head and tail are closed to their work. */
    long agentsNeeded(BitSet types, PathBound paths, long cycleTime) {
        long work = 0;
        long head = cycleTime;
        long tail = cycleTime;
        long atOnce = 0;
        for (int task : tasksOf(types).toArray()) {
            long fewest = Long.MAX_VALUE;
            for (Mode mode : workplace.modes(task, crew)) {
                fewest = Math.min(fewest, count(mode.demand(), types));
            }
            atOnce = Math.max(atOnce, fewest);
            if (work(task, types) > 0) {
                work += work(task, types);
                head = Math.min(head, paths.head(task));
                tail = Math.min(tail, paths.tail(task));
            }
        }
        long open = Math.max(1, cycleTime - head - tail);
        return Math.max(atOnce, (work + open - 1) / open);
    }

    private IntStream tasksOf(BitSet types) {
        return tasksByTypes.entrySet().stream()
                .filter(group -> group.getKey().intersects(types))
                .flatMapToInt(group -> group.getValue().stream().mapToInt(Integer::intValue));
    }

    private long work(int task, BitSet types) {
        long least = Long.MAX_VALUE;
        for (Mode mode : workplace.modes(task, crew)) {
            least = Math.min(least, count(mode.demand(), types) * mode.shortest());
        }
        return least;
    }

    static List<BitSet> typeSets(List<LeastWork> workplaces) {
        return workplaces.stream()
                .flatMap(each -> each.typeSets().stream())
                .distinct()
                .toList();
    }

    static BitSet union(List<BitSet> sets) {
        return sets.stream().collect(BitSet::new, BitSet::or, BitSet::or);
    }

    /** The agents of some types together. */
    public static long count(Crew agents, BitSet types) {
        return types.stream().mapToLong(agents::get).sum();
    }

    private static long count(Demand demand, BitSet types) {
        long count = 0;
        for (int kind = 0; kind < demand.kinds(); kind++) {
            count += types.get(demand.type(kind)) ? demand.count(kind) : 0;
        }
        return count;
    }
}
