package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.Crew;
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
        return TypeSets.of(workplace.modes(task, crew));
    }

    /** Those of all tasks, each once. They must not be changed. */
    public Set<BitSet> typeSets() {
        return tasksByTypes.keySet();
    }

    /** The greatest bound from the work of some types here, where the crew is all there is. */
    public Optional<Witness.Work> spread() {
        return spread(List.of(this), types -> TypeSets.most(crew, types, workplace.crewLimits()));
    }

    /** The greatest bound from the work of some types in all these workplaces. */
    public static Optional<Witness.Work> spread(List<LeastWork> workplaces, Crew agents) {
        return spread(workplaces, types -> count(agents, types));
    }

    private static Optional<Witness.Work> spread(List<LeastWork> workplaces, ToLongFunction<BitSet> agents) {
        return typeSets(workplaces).stream()
                .filter(types -> agents.applyAsLong(types) > 0)
                .map(types -> {
                    long work = workplaces.stream()
                            .mapToLong(each -> each.tasksOf(types)
                                    .mapToLong(task -> each.work(task, types))
                                    .sum())
                            .sum();
                    long sharing = agents.applyAsLong(types);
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
                fewest = Math.min(fewest, TypeSets.count(mode.demand(), types));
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
        return TypeSets.work(workplace.modes(task, crew), types);
    }

    /** The sets whose work is worth adding up, the smallest first. */
    static List<BitSet> typeSets(List<LeastWork> workplaces) {
        if (workplaces.isEmpty()) {
            return List.of();
        }
        return TypeSets.toTry(
                workplaces.stream()
                        .flatMap(each -> each.typeSets().stream())
                        .distinct()
                        .toList(),
                workplaces.get(0).workplace.crewLimits().counted());
    }

    /** The agents of some types together. */
    public static long count(Crew agents, BitSet types) {
        return types.stream().mapToLong(agents::get).sum();
    }
}
