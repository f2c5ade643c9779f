package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Workplace;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.TemporalNetwork;

/** A workplace as the validators share it: compiled, with the agents that could ever stand there. */
final class Site {
    /** So many agents, each of one of these types. */
    record Need(BitSet types, int agents) {}

    private final WorkplaceDeclaration declaration;
    private final Source source;
    private final WorkplaceModel model;
    private final Crew largestCrew;
    private final TemporalNetwork network;
    private final List<Need> needs = new ArrayList<>();
    private final Map<String, Set<Integer>> apartRules = new HashMap<>();
    private final Map<String, TaskDeclaration> tasksByName = new HashMap<>();

    Site(Line line, Workplace workplace, WorkplaceDeclaration declaration, Source source) {
        this.declaration = declaration;
        this.source = source;
        model = new WorkplaceModel(line, workplace);
        CrewLimits limits = model.crewLimits();
        int[] most = new int[line.types().size()];
        Arrays.setAll(
                most,
                type -> Math.min(line.types().get(type).count(), limits.max().get(type)));
        largestCrew = Crew.of(most);
        network = new TemporalNetwork(model, largestCrew);
        findNeeds(limits.min());
        for (int rule = 0; rule < workplace.rules().size(); rule++) {
            if (workplace.rules().get(rule) instanceof Rule.Apart apart) {
                for (String task : apart.tasks()) {
                    apartRules
                            .computeIfAbsent(task, unused -> new LinkedHashSet<>())
                            .add(rule);
                }
            }
        }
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
        List<BitSet> choices = IntStream.range(0, model.taskCount())
                .mapToObj(this::capableTypes)
                .distinct()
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

    Workplace workplace() {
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

    /** Returns the indexes of the {@code apart} rules that name a task. */
    Set<Integer> apartRules(String task) {
        return apartRules.getOrDefault(task, Set.of());
    }

    /** Returns the types that can do a task and may stand here. */
    BitSet capableTypes(int task) {
        BitSet types = new BitSet();
        for (Mode mode : model.modes(task)) {
            types.set(mode.soleType(), largestCrew.has(mode.soleType()));
        }
        return types;
    }

    /** Returns the least time that a task takes; 0 if nobody can do it. */
    long shortest(int task) {
        long shortest = model.shortest(task, largestCrew);
        return shortest == Long.MAX_VALUE ? 0 : shortest;
    }

    String name() {
        return Wording.cite(workplace().name());
    }

    String taskName(int task) {
        return Wording.shorten(Names.quote(workplace().tasks().get(task).name()));
    }

    String citeTask(int task) {
        return Wording.cite(workplace().tasks().get(task).name());
    }

    Range nameRange() {
        return source.nameRangeOf(declaration);
    }

    Range taskRange(int task) {
        if (tasksByName.isEmpty()) {
            Syntax.tasks(declaration).forEach(each -> tasksByName.put(each.getName(), each));
        }
        return source.nameRangeOf(Objects.requireNonNull(
                tasksByName.get(workplace().tasks().get(task).name())));
    }
}
