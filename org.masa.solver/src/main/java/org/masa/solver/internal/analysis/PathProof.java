package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.bound.PathBound;
import org.masa.solver.internal.bound.Witness;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.LongestPaths;
import org.masa.solver.internal.temporal.TemporalNetwork;

/** Looks for a chain or a crowded spot that fills the cycle of a bottleneck, however many agents it gets. */
final class PathProof {
    /** Each task of a critical chain costs a pass over the lags, to see which others must follow it. */
    private static final int MOST_PASSES = 64;

    /** The usual cliques take time quadratic in the tasks. A larger workplace makes do with its aparts. */
    private static final int MOST_TASKS_FOR_CLIQUES = 1_000;

    private final Roster roster;
    private final WorkplaceModel workplace;
    private final List<List<Mode>> cliques;
    private final int[] criticalChain;

    PathProof(Roster roster, int[] criticalChain) {
        this.roster = roster;
        this.criticalChain = criticalChain;
        workplace = roster.workplace();
        cliques = workplace.taskCount() <= MOST_TASKS_FOR_CLIQUES
                ? CrewBounds.cliquesOf(workplace)
                : workplace.aparts().stream()
                        .map(apart -> modesOf(apart.tasks().stream().mapToInt(workplace::indexOf)))
                        .toList();
    }

    /** Tries the modes that fit in a crew. {@code absent} names the types that this leaves aside. */
    Optional<Limit> find(Crew crew, List<String> absent) {
        List<List<Mode>> tried = new ArrayList<>(cliques);
        tried.addAll(runsOfTurns(crew));
        Witness witness = PathBound.witness(workplace, crew, tried);
        if (witness.time() < roster.schedule().makespan()) {
            return Optional.empty();
        }
        if (witness instanceof Witness.CrowdedSpot spot) {
            Stream<Integer> tasks = spot.tasks().stream().sorted(Comparator.comparingLong(roster.schedule()::start));
            return Optional.of(new Limit.CrowdedSpot(
                    roster.name(), tasks.map(roster::nameOf).toList(), spot.work(), absent));
        }
        List<String> tasks = ((Witness.Chain) witness)
                .lags().stream()
                        .filter(lag -> lag.to() < workplace.origin())
                        .map(lag -> roster.nameOf(WorkplaceModel.taskOf(lag.to())))
                        .distinct()
                        .toList();
        return Optional.of(new Limit.Chain(roster.name(), tasks, absent));
    }

    /** Splits the critical chain into runs of tasks that can never overlap, which the usual cliques may miss. */
    private List<List<Mode>> runsOfTurns(Crew crew) {
        int[] tasks = Arrays.stream(criticalChain)
                .filter(task -> workplace.shortest(task, crew) > 0)
                .toArray();
        Separations separations = roster.separations();
        Mode[] modes = new Mode[tasks.length];
        Arrays.setAll(modes, i -> separations.leastReaching(tasks[i], crew));
        TemporalNetwork network = new TemporalNetwork(workplace, crew);
        List<List<Mode>> runs = new ArrayList<>();
        int last = tasks.length - 1;
        for (int next = last; next >= 0; next--) {
            BitSet following = new BitSet();
            if (tasks.length <= MOST_PASSES) {
                LongestPaths.Tree after = network.after(WorkplaceModel.end(tasks[next]));
                Arrays.stream(tasks)
                        .filter(task -> after.length(WorkplaceModel.start(task)) >= 0)
                        .forEach(following::set);
            }
            int joins = next;
            while (joins < last
                    && (following.get(tasks[joins + 1]) || separations.areRivals(modes[next], modes[joins + 1]))) {
                joins++;
            }
            if (joins < last) {
                runs.add(modesOf(Arrays.stream(tasks, next + 1, last + 1)));
                last = joins;
            }
        }
        runs.add(modesOf(Arrays.stream(tasks, 0, last + 1)));
        return runs;
    }

    private List<Mode> modesOf(IntStream tasks) {
        return tasks.mapToObj(workplace::modes).flatMap(Arrays::stream).toList();
    }
}
