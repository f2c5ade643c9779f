package org.masa.solver.internal.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.Row;
import org.masa.solver.Staffing;
import org.masa.solver.Status;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.balance.Searches;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.model.Rows;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;

/**
 * For a takt that the line cannot meet, finds higher counts of types and rows with which it can. It raises them all
 * until a plan turns up, and then lowers one after another as far as a plan is still found.
 */
final class NeedSearch {
    private static final double SHARE_PER_QUESTION = 0.25;

    /** A count of the line, and the one with which a plan is known. */
    private static final class Count {
        final String name;
        final boolean isRow;
        final int given;
        int enough;
        /** With this one there is proven to be no plan. */
        int tooFew = -1;

        Count(String name, boolean isRow, int given, long enough) {
            this.name = name;
            this.isRow = isRow;
            this.given = given;
            this.enough = (int) Math.max(given, Math.min(enough, Limits.COUNT));
        }
    }

    private final Line line;
    private final long takt;
    private final Budget budget;
    private final List<Count> counts = new ArrayList<>();
    /** Not where empty workplaces need a crew, or count in a distance. */
    private final boolean longerIsEasier;

    private volatile List<Staffing.Need> needs = List.of();

    /** The takt is in milliseconds. */
    NeedSearch(Line line, Problem problem, long takt, Budget budget) {
        this.line = line;
        this.takt = takt;
        this.budget = budget;
        longerIsEasier = !(problem instanceof BalanceModel balance && balance.countsWorkplaces())
                && IntStream.range(0, problem.workplaceCount())
                        .noneMatch(index -> line.workplaces().get(index).row().isPresent() && problem.needsCrew(index));

        for (Row row : line.rows()) {
            int room = Math.min(
                    Rows.room(line, row),
                    (Limits.WORKPLACES - line.workplaces().size()) / line.rows().size());
            counts.add(new Count(
                    row.name(),
                    true,
                    row.count(),
                    row.count() + Math.min(room, line.freeTasks().size())));
        }
        // The dearest are lowered first, so that the cheapest make up the difference.
        line.types().stream()
                .sorted(Comparator.comparing(AgentType::cost).reversed())
                .forEach(type -> counts.add(new Count(type.name(), false, type.count(), Limits.COUNT)));
    }

    List<Staffing.Need> find() {
        Threads.run(budget, List.of(this::search));
        return needs;
    }

    private void search() {
        List<Count> rows = counts.stream().filter(count -> count.isRow).toList();
        int[] longest = rows.stream().mapToInt(row -> row.enough).toArray();
        for (int extra = 0; !budget.isOver(); extra = 2 * extra + 1) {
            boolean grown = extra == 0;
            for (int i = 0; i < rows.size(); i++) {
                grown |= rows.get(i).given + extra / 2 < longest[i];
                rows.get(i).enough = Math.min(longest[i], rows.get(i).given + extra);
            }
            if (!grown) {
                return;
            }
            if (decide() == Status.FEASIBLE) {
                counts.forEach(this::lower);
                return;
            }
        }
    }

    private void lower(Count count) {
        int undecided = count.given - 1;
        while (undecided + 1 < count.enough && !budget.isOver()) {
            int known = count.enough;
            // Most counts need not rise at all, so the given one is tried first.
            count.enough = undecided < count.given ? count.given : (undecided + known) / 2;
            int tried = count.enough;
            Status status = decide();
            if (status != Status.FEASIBLE) {
                undecided = tried;
                count.tooFew = status == Status.INFEASIBLE ? tried : count.tooFew;
                count.enough = known;
            }
        }
        publish();
    }

    /** Whether the counts that are taken to be enough meet the takt. If so, the types fall to what the plan places. */
    private Status decide() {
        Line raised = line;
        for (Count count : counts) {
            raised = count.isRow
                    ? raised.withRowLength(count.name, count.enough)
                    : raised.withCount(count.name, count.enough);
        }
        Problem problem = Problem.of(raised);
        Incumbent incumbent = new Incumbent(Objective.CycleTime.of(problem), standing -> {});
        long steps = takt / problem.step();
        budget.charge(1e-5 * (problem.taskCount() + 10));
        Searches.auto(problem)
                .run(
                        budget.slice(budget.remaining() * SHARE_PER_QUESTION),
                        incumbent,
                        standing -> standing.value() <= steps || standing.bound() > steps);
        Standing standing = incumbent.close();
        if (standing.value() > steps) {
            return standing.bound() > steps ? Status.INFEASIBLE : Status.UNKNOWN;
        }
        Plan plan = Plans.checked(problem, raised, standing.best().orElseThrow());
        counts.stream()
                .filter(count -> !count.isRow)
                .forEach(type -> type.enough = Math.max(type.given, plan.placed(type.name)));
        publish();
        return Status.FEASIBLE;
    }

    /** A proof that fewer do not suffice outlasts the lowering of other counts. */
    private void publish() {
        needs = counts.stream()
                .filter(count -> count.enough > count.given)
                .map(count -> new Staffing.Need(
                        count.name,
                        count.isRow,
                        count.enough,
                        count.tooFew == count.enough - 1 && (!count.isRow || longerIsEasier)))
                .toList();
    }
}
