package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.Line;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.analysis.Separations;
import org.masa.solver.internal.bound.Cluster;
import org.masa.solver.internal.bound.LeastWork;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.TemporalNetwork;

/** A workplace or another {@link Cluster} as the validators share it: compiled, with the agents that could ever be there. */
final class WorkplaceReview {
    /** So many agents, each of one of these types. */
    record Need(BitSet types, int agents) {}

    private final Cluster cluster;
    private final List<CrewLimits> among;
    private final TaskSource source;
    private final WorkplaceModel model;
    private final Crew largestCrew;
    private final TemporalNetwork network;
    private final List<Need> needs = new ArrayList<>();
    private final LeastWork work;
    private final Separations separations;

    /** {@code among} are the limits of the workplaces that the cluster may be; none where it has no choice to make. */
    WorkplaceReview(Line line, Crew agents, Cluster cluster, List<CrewLimits> among, TaskSource source) {
        this.cluster = cluster;
        this.among = among;
        this.source = source;
        model = new WorkplaceModel(line, cluster.workplace());
        largestCrew = agents.within(model.crewLimits().max());
        network = new TemporalNetwork(model, largestCrew);
        work = new LeastWork(model, largestCrew);
        separations = new Separations(line, model);
        findNeeds();
    }

    /** Greedy, so it may miss needs: tasks that have no type in common cannot share an agent. */
    private void findNeeds() {
        int[] least = model.crewLimits().min().toArray();
        Set<BitSet> choices = new LinkedHashSet<>();
        for (int task = 0; task < model.taskCount(); task++) {
            List<Mode> modes = usableModes(task);
            if (modes.isEmpty()) {
                continue;
            }
            choices.add(work.types(task));
            Demand first = modes.get(0).demand();
            for (int kind = 0; kind < first.kinds(); kind++) {
                int type = first.type(kind);
                int fewest = first.count(kind);
                for (Mode mode : modes) {
                    fewest = Math.min(fewest, mode.demand().of(type));
                }
                least[type] = Math.max(least[type], fewest);
            }
        }
        BitSet covered = new BitSet();
        for (int type = 0; type < least.length; type++) {
            if (least[type] > 0) {
                BitSet only = new BitSet();
                only.set(type);
                covered.set(type);
                needs.add(new Need(only, least[type]));
            }
        }
        for (BitSet types : choices.stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .toList()) {
            if (!types.intersects(covered)) {
                covered.or(types);
                needs.add(new Need(types, 1));
            }
        }
    }

    /** A workplace that has no room for even one agent is the fault of its crew limit, not of each task. */
    boolean isUsable(Mode mode) {
        Demand demand = mode.demand();
        if (!mode.fitsIn(largestCrew)) {
            return false;
        }
        return among.isEmpty()
                ? demand.size() == 1 || model.crewLimits().admit(demand)
                : among.stream().anyMatch(limits -> limits.admit(demand));
    }

    List<Mode> usableModes(int task) {
        List<Mode> usable = new ArrayList<>();
        for (Mode mode : model.modes(task)) {
            if (isUsable(mode)) {
                usable.add(mode);
            }
        }
        return usable;
    }

    boolean isPlaced() {
        return cluster.isPlaced();
    }

    BitSet choices() {
        return cluster.choices();
    }

    TaskSource source() {
        return source;
    }

    WorkplaceModel model() {
        return model;
    }

    Workplace declared() {
        return model.workplace();
    }

    /** Of each type, the most agents that exist and that its own crew limits allow. */
    Crew largestCrew() {
        return largestCrew;
    }

    TemporalNetwork network() {
        return network;
    }

    /** What every crew here includes. No two needs have a type in common. */
    List<Need> needs() {
        return needs;
    }

    /** The work of the types that may stand here. */
    LeastWork work() {
        return work;
    }

    Separations separations() {
        return separations;
    }

    /** Returns the least time that a task takes; 0 if nobody can do it. */
    long shortest(int task) {
        long shortest = model.shortest(task, largestCrew);
        return shortest == Long.MAX_VALUE ? 0 : shortest;
    }

    String name() {
        return Wording.cite(declared().name());
    }

    String taskName(int task) {
        return Wording.shorten(Names.quote(declared().tasks().get(task).name()));
    }

    String citeTask(int task) {
        return Wording.cite(declared().tasks().get(task).name());
    }

    /** Returns "'a' and 'b'". */
    String tasks() {
        return Words.list(
                IntStream.range(0, model.taskCount()).mapToObj(this::citeTask).toList(), "and");
    }

    /** The same for all workplaces of a row. */
    Declaration declaration() {
        return source.declaration(declared().name());
    }

    Range nameRange() {
        return source.nameRangeOf(declaration());
    }

    Range taskRange(int task) {
        return source.nameRangeOf(source.task(declared().tasks().get(task).name()));
    }

    Range skillRange(int task, int skill) {
        return source.skillRange(declared().tasks().get(task).name(), skill);
    }
}
