package org.masa.solver.internal.paper;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.sat.Sat;
import org.masa.solver.internal.search.Budget;

/**
 * Tercio's allocator: gives each task a type so that the loads balance, best allocation first. Agents of one type are
 * interchangeable, so the sequencer picks the agent.
 */
final class AllocationMilp {
    /**
     * A mode for each task.
     *
     * @param span the program's estimate of the makespan. It is no bound, as the program is not solved exactly
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Allocation(Mode[] modes, long span) {}

    private static final double GAP = 0.02;

    private final WorkplaceModel workplace;
    private final TypeChoice choice;
    private final CpModel model;
    private final long horizon;
    private final IntVar span;
    private final Map<Integer, IntVar> times = new HashMap<>();

    AllocationMilp(WorkplaceModel workplace, Crew crew, List<List<Mode>> cliques) {
        this.workplace = workplace;
        choice = new TypeChoice(workplace, crew);
        model = choice.model();
        horizon = workplace.horizon();
        span = model.newIntVar(0, horizon, "span");
        IntVar load = model.newIntVar(0, horizon, "load");
        choice.limitLoads(load, Mode::shortest);
        model.addLessOrEqual(load, span);
        long leastLoad = IntStream.range(0, workplace.taskCount())
                        .mapToLong(task -> workplace.shortest(task, crew))
                        .sum()
                / crew.size();
        for (List<Mode> clique : cliques) {
            if (clique.stream().mapToLong(Mode::shortest).sum() > leastLoad) {
                model.addLessOrEqual(choice.sum(clique, Mode::shortest), span);
            }
        }
        keepLags();
        for (int task = 0; task < workplace.taskCount(); task++) {
            keepTime(task, leastLoad);
        }
        // Where a chain or a crowd decides the span, the load and the total work still tell allocations apart.
        model.minimize(choice.sum(workplace.modes(), Mode::shortest)
                .addTerm(load, crew.size())
                .addTerm(span, crew.size()));
    }

    /** The best allocation that has not been returned yet; null if there is none, or none was found. */
    @Nullable
    Allocation next(Budget budget) {
        Sat sat = Milp.within(GAP, model);
        if (!Sat.hasSolution(sat.solve(budget))) {
            return null;
        }
        Mode[] modes = choice.read(sat.solver());
        choice.exclude(List.of(modes));
        return new Allocation(modes, sat.solver().value(span));
    }

    /** A type that is too slow for a deadline is thus never chosen. */
    private void keepLags() {
        for (Lag lag : workplace.lags()) {
            model.addGreaterOrEqual(
                    LinearExpr.newBuilder().add(time(lag.to())).addTerm(time(lag.from()), -1), lag.min());
        }
    }

    private void keepTime(int task, long leastLoad) {
        List<Mode> modes = choice.modes(task);
        int start = WorkplaceModel.start(task);
        int end = WorkplaceModel.end(task);
        if (times.containsKey(start) || times.containsKey(end)) {
            model.addLessOrEqual(choice.sum(modes, Mode::shortest).add(time(start)), time(end));
            model.addGreaterOrEqual(choice.sum(modes, Mode::longest).add(time(start)), time(end));
            model.addLessOrEqual(time(end), span);
        } else if (modes.stream().anyMatch(mode -> mode.shortest() > leastLoad)) {
            model.addLessOrEqual(choice.sum(modes, Mode::shortest), span);
        }
    }

    private IntVar time(int point) {
        return times.computeIfAbsent(
                point, absent -> model.newIntVar(0, point == workplace.origin() ? 0 : horizon, ""));
    }
}
