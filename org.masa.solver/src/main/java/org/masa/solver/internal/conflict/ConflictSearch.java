package org.masa.solver.internal.conflict;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.masa.solver.Conflict;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.Status;
import org.masa.solver.Workplace;
import org.masa.solver.internal.auto.AutoSearch;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Threads;
import org.masa.solver.internal.temporal.TemporalNetwork;

/**
 * Shrinks the statements of a line that has no plan. A group of them is dropped only on a proof that the rest still has
 * none, so the set is a true conflict whenever the search stops.
 */
public final class ConflictSearch {
    /** One undecided question must leave time for the others. */
    private static final double SHARE_PER_QUESTION = 0.25;

    private final Line line;
    private final Budget budget;
    private final Set<Statement> needed = new HashSet<>();
    private volatile List<Statement> conflict;
    private volatile boolean minimal;

    public ConflictSearch(Line line, Budget budget) {
        this.line = line;
        this.budget = budget;
        conflict = Statement.all(line);
    }

    /** The conflict that is known before any search. */
    public static Conflict everything(Line line) {
        return quote(line, Statement.all(line), false);
    }

    public Conflict find() {
        Threads.run(budget, List.of(this::shrink));
        boolean proven = minimal;
        return quote(line, conflict, proven);
    }

    private static Conflict quote(Line line, List<Statement> statements, boolean minimal) {
        return new Conflict(
                statements.stream()
                        .map(statement -> statement.origin(line))
                        .sorted(Comparator.comparingInt(Origin::offset))
                        .toList(),
                minimal);
    }

    private void shrink() {
        narrowToCycle();
        while (!needed.containsAll(conflict) && !budget.isOver()) {
            dropSome(conflict.stream()
                    .filter(statement -> !needed.contains(statement))
                    .toList());
        }
        minimal = needed.containsAll(conflict);
    }

    /** Lags that contradict each other whoever does the tasks are a conflict by themselves. */
    private void narrowToCycle() {
        Crew anyone = Crew.of(line.types().stream().mapToInt(type -> 1).toArray());
        for (int index = 0; index < line.workplaces().size(); index++) {
            Workplace workplace = line.workplaces().get(index);
            Set<Rule> onCycle = Collections.newSetFromMap(new IdentityHashMap<>());
            for (Lag lag : new TemporalNetwork(new WorkplaceModel(line, workplace, 1), anyone).contradiction()) {
                if (lag.rule() != null) {
                    onCycle.add(lag.rule());
                }
            }
            if (!onCycle.isEmpty()) {
                int found = index;
                conflict = IntStream.range(0, workplace.rules().size())
                        .filter(rule -> onCycle.contains(workplace.rules().get(rule)))
                        .mapToObj(rule -> new Statement(Statement.Kind.RULE, found, rule))
                        .toList();
                return;
            }
        }
    }

    /** Drops the whole group if it can, and else tries its halves. Dropping more never takes a plan away. */
    private void dropSome(List<Statement> group) {
        if (budget.isOver()) {
            return;
        }
        Set<Statement> dropped = new HashSet<>(group);
        List<Statement> rest = conflict.stream()
                .filter(statement -> !dropped.contains(statement))
                .toList();
        Status status = decide(rest);
        if (status == Status.INFEASIBLE) {
            conflict = rest;
        } else if (group.size() > 1) {
            dropSome(group.subList(group.size() / 2, group.size()));
            dropSome(group.subList(0, group.size() / 2));
        } else if (status != Status.UNKNOWN) {
            needed.addAll(group);
        }
    }

    private Status decide(List<Statement> kept) {
        Relaxation relaxation = new Relaxation(line, kept);
        LineModel model = new LineModel(relaxation.line());
        Incumbent incumbent =
                new Incumbent(new Objective.CycleTime(relaxation.agents(model), model.horizon()), standing -> {});
        Budget share = budget.slice(Math.max(0.2, budget.remaining() * SHARE_PER_QUESTION));
        budget.charge(1e-5 * (model.taskCount() + 10));
        new AutoSearch(model).run(share, incumbent, standing -> standing.best().isPresent());
        return incumbent.close().status();
    }
}
