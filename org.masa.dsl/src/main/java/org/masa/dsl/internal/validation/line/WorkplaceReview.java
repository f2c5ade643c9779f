package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.Line;
import org.masa.solver.Workplace;
import org.masa.solver.internal.analysis.Separations;
import org.masa.solver.internal.bound.LeastWork;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.TemporalNetwork;

/** A workplace as the validators share it: compiled, with the agents that could ever stand there. */
final class WorkplaceReview {
    /** So many agents, each of one of these types. */
    record Need(BitSet types, int agents) {}

    private final WorkplaceDeclaration declaration;
    private final Source source;
    private final WorkplaceModel model;
    private final Crew largestCrew;
    private final TemporalNetwork network;
    private final List<Need> needs = new ArrayList<>();
    private final LeastWork work;
    private final Separations separations;
    private final Map<String, TaskDeclaration> tasksByName = new HashMap<>();

    WorkplaceReview(Line line, Crew agents, Workplace workplace, WorkplaceDeclaration declaration, Source source) {
        this.declaration = declaration;
        this.source = source;
        model = new WorkplaceModel(line, workplace);
        largestCrew = agents.within(model.crewLimits().max());
        network = new TemporalNetwork(model, largestCrew);
        work = new LeastWork(model, largestCrew);
        separations = new Separations(line, model);
        findNeeds(model.crewLimits().min());
    }

    /** Greedy, so it may miss needs: tasks that have no type in common cannot share an agent. */
    private void findNeeds(Crew min) {
        BitSet covered = new BitSet();
        for (int type = 0; type < min.typeCount(); type++) {
            if (min.has(type)) {
                BitSet only = new BitSet();
                only.set(type);
                covered.set(type);
                needs.add(new Need(only, min.get(type)));
            }
        }
        List<BitSet> choices = work.typeSets().stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .toList();
        for (BitSet types : choices) {
            if (!types.isEmpty() && !types.intersects(covered)) {
                covered.or(types);
                needs.add(new Need(types, 1));
            }
        }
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

    Range nameRange() {
        return source.nameRangeOf(declaration);
    }

    Range taskRange(int task) {
        if (tasksByName.isEmpty()) {
            Syntax.tasks(declaration).forEach(each -> tasksByName.put(each.getName(), each));
        }
        return source.nameRangeOf(Objects.requireNonNull(
                tasksByName.get(declared().tasks().get(task).name())));
    }
}
