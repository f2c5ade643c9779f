package org.masa.solver.internal.bound;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * The tasks that only some types can do need a whole number of such agents in each workplace. Looks for types of which
 * a cycle time would need more than the counts or a crew limit allow.
 */
public final class ShortageBound {
    /**
     * The witness.
     *
     * @param workplace present where it is this workplace's crew limit that is too low, not the line's counts
     * @param absent types that are kept out, and with which fewer might be needed
     */
    public record Shortage(
            Optional<WorkplaceModel> workplace, BitSet types, long needed, long available, BitSet absent) {}

    /** A workplace with the modes that fit in some crew. */
    private record Load(WorkplaceModel workplace, LeastWork work, PathBound paths) {
        Load(WorkplaceModel workplace, Crew crew) {
            this(workplace, new LeastWork(workplace, crew), new PathBound(workplace, crew, List.of()));
        }
    }

    private final Crew agents;
    private final long cycleTime;

    private ShortageBound(Crew agents, long cycleTime) {
        this.agents = agents;
        this.cycleTime = cycleTime;
    }

    /** The line must have a plan of some length. */
    public static Optional<Shortage> find(LineModel line, long cycleTime) {
        ShortageBound bound = new ShortageBound(line.agents(), cycleTime);
        List<Load> loads = line.workplaces().stream()
                .map(workplace -> new Load(
                        workplace, Presence.of(workplace, line.agents()).present()))
                .toList();
        List<BitSet> sets = LeastWork.typeSets(loads.stream().map(Load::work).toList());
        BitSet all = TypeSets.union(sets);
        return loads.stream()
                .flatMap(load -> bound.ofCrewLimits(load, all))
                .findFirst()
                .or(() -> sets.stream()
                        .flatMap(types ->
                                bound.check(Optional.empty(), loads, types, LeastWork.count(line.agents(), types)))
                        .findFirst());
    }

    private Stream<Shortage> ofCrewLimits(Load load, BitSet all) {
        CrewLimits limits = load.workplace().crewLimits();
        Optional<WorkplaceModel> where = Optional.of(load.workplace());
        IntStream used = all.stream().filter(load.workplace().largestDemand()::has);
        BitSet labour = TypeSets.filter(all, limits.counted()::has);
        return Stream.concat(
                check(where, List.of(load), labour, limits.maxSize()),
                used.boxed()
                        .flatMap(type -> check(
                                where,
                                List.of(load),
                                TypeSets.only(type),
                                limits.max().get(type))));
    }

    private Stream<Shortage> check(Optional<WorkplaceModel> where, List<Load> loads, BitSet types, long available) {
        long needed = loads.stream().mapToLong(load -> needed(load, types)).sum();
        if (needed <= available) {
            return Stream.empty();
        }
        BitSet absent = new BitSet();
        for (Load load : loads) {
            WorkplaceModel workplace = load.workplace();
            BitSet keptOut = Presence.of(workplace, agents).absent();
            if (!keptOut.isEmpty()
                    && needed(new Load(workplace, workplace.largestDemand()), types) < needed(load, types)) {
                absent.or(keptOut);
            }
        }
        return Stream.of(new Shortage(where, types, needed, available, absent));
    }

    private long needed(Load load, BitSet types) {
        return load.work().agentsNeeded(types, load.paths(), cycleTime);
    }
}
