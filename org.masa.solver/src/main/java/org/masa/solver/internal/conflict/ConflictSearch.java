package org.masa.solver.internal.conflict;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.masa.solver.Conflict;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Row;
import org.masa.solver.Status;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.balance.Searches;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.model.Rows;
import org.masa.solver.internal.model.Statements;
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
    private volatile List<Statement> rows = List.of();
    private volatile boolean minimal;

    public ConflictSearch(Line line, Budget budget) {
        this.line = line;
        this.budget = budget;
        conflict = Statement.all(line);
    }

    /** The conflict that is known before any search. */
    public static Conflict everything(Line line) {
        return quote(Statement.all(line), false);
    }

    public Conflict find() {
        Threads.run(budget, List.of(this::shrink));
        boolean proven = minimal;
        return quote(Stream.concat(conflict.stream(), rows.stream()).toList(), proven);
    }

    private static Conflict quote(List<Statement> statements, boolean minimal) {
        return new Conflict(
                statements.stream()
                        .map(Statement::origin)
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
        boolean allNeeded = needed.containsAll(conflict);
        rows = line.rows().stream()
                .filter(this::isTooShort)
                .map(row -> new Statement(row, row.origin()))
                .toList();
        minimal = allNeeded;
    }

    /** A longer row is not always the easier one, so it cannot be dropped as the others are. It is blamed once one has a plan. */
    private boolean isTooShort(Row row) {
        int room = Math.min(line.freeTasks().size() + line.workplaces().size(), Rows.room(line, row));
        for (int extra = 1; extra < 2 * room && !budget.isOver(); extra *= 2) {
            Status status = decide(line.withRowLength(row.name(), row.count() + Math.min(extra, room)), conflict);
            if (status == Status.OPTIMAL || status == Status.FEASIBLE) {
                return true;
            }
        }
        return false;
    }

    /** Lags that contradict each other whoever does the tasks are a conflict by themselves. */
    private void narrowToCycle() {
        Crew anyone =
                Crew.of(line.types().stream().mapToInt(type -> Limits.COUNT).toArray());
        for (Workplace workplace : line.workplaces()) {
            List<Lag> cycle = new TemporalNetwork(new WorkplaceModel(line, workplace), anyone).contradiction();
            if (!cycle.isEmpty()) {
                Statements onCycle = Statements.only(
                        cycle.stream().map(Lag::rule).filter(Objects::nonNull).toList());
                conflict = conflict.stream()
                        .filter(statement -> onCycle.has(statement.tag()))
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
        Status status = decide(line, rest);
        if (status == Status.INFEASIBLE) {
            conflict = rest;
        } else if (group.size() > 1) {
            dropSome(group.subList(group.size() / 2, group.size()));
            dropSome(group.subList(0, group.size() / 2));
        } else if (status != Status.UNKNOWN) {
            needed.addAll(group);
        }
    }

    private Status decide(Line whole, List<Statement> kept) {
        Statements statements =
                Statements.only(kept.stream().map(Statement::tag).toList());
        Problem model = Problem.hasFreeWork(whole)
                ? new BalanceModel(whole, statements)
                : new LineModel(whole, mayHaveNoPlan(whole, statements), statements);
        Incumbent incumbent = new Incumbent(Objective.CycleTime.of(model), standing -> {});
        Budget share = budget.slice(Math.max(0.2, budget.remaining() * SHARE_PER_QUESTION));
        budget.charge(1e-5 * (model.taskCount() + 10));
        Searches.auto(model).run(share, incumbent, standing -> standing.best().isPresent());
        return incumbent.close().status();
    }

    /** A workplace with no rule and no crew limit always has a plan, if unlimited types can do all its tasks. */
    private static List<Workplace> mayHaveNoPlan(Line line, Statements statements) {
        Crew unlimited = Crew.of(line.types().stream()
                .mapToInt(type -> statements.has(type) ? 0 : Limits.COUNT)
                .toArray());
        return line.workplaces().stream()
                .filter(workplace -> workplace.rules().stream().anyMatch(statements::has)
                        || workplace.crewLimits().stream().anyMatch(statements::has)
                        || new WorkplaceModel(line, workplace).uncoveredTask(unlimited) >= 0)
                .toList();
    }
}
