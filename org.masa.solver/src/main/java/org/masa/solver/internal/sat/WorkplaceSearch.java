package org.masa.solver.internal.sat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.ExactResult;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;

/** One workplace with one crew as a CP-SAT model. The crew must be able to do every task. */
public final class WorkplaceSearch {
    private static final double FIRST_SECONDS = 0.15;

    private final CpModel model = Sat.newModel();
    private final WorkplaceConstraints constraints;
    private final long enough;
    private final long latest;

    private WorkplaceSearch(WorkplaceModel workplace, Crew crew, long enough, long latest) {
        this.enough = enough;
        this.latest = latest;
        IntVar makespan = model.newIntVar(enough, latest, "");
        constraints = new WorkplaceConstraints(model, workplace, crew, latest, makespan);
        for (int type = 0; type < crew.typeCount(); type++) {
            if (crew.has(type)) {
                constraints.limitType(
                        type, LinearExpr.constant(crew.get(type)), LinearExpr.term(makespan, crew.get(type)));
            }
        }
        if (enough < latest) {
            model.minimize(makespan);
        }
    }

    /**
     * Looks for the shortest schedule that ends by {@code latest}, and is content with one that ends by {@code enough}.
     * Each attempt, counted from 0, searches differently and for twice as long.
     */
    public static ExactResult run(
            WorkplaceModel workplace, Crew crew, long enough, long latest, Budget budget, int attempt) {
        WorkplaceSearch search = new WorkplaceSearch(workplace, crew, enough, latest);
        Sat sat = Sat.withoutPresolve(search.model);
        // The LP pays only on hard questions.
        sat.parameters()
                .setNumWorkers(Math.max(1, budget.threads() / 2))
                .setLinearizationLevel(attempt % 2)
                .setRandomSeed(attempt);
        return search.solve(sat, budget.slice(FIRST_SECONDS * Math.pow(2, attempt) * (enough < latest ? 2 : 1)));
    }

    /** Looks for the shortest schedule for as long as the budget lasts, from a known one, and reports each on its way. */
    public static ExactResult shorten(
            WorkplaceModel workplace,
            Crew crew,
            long enough,
            Optional<Schedule> known,
            Budget budget,
            Consumer<ExactResult> listener) {
        long latest = known.map(Schedule::makespan).orElseGet(workplace::horizon);
        WorkplaceSearch search = new WorkplaceSearch(workplace, crew, Math.min(enough, latest), latest);
        known.ifPresent(search.constraints::hint);
        Sat sat = new Sat(search.model);
        // The LP knows of loads, which matter only where there are modes to choose.
        sat.parameters()
                .setNumWorkers(Math.max(1, budget.threads() / 2))
                .setLinearizationLevel(workplace.modes().size() > workplace.taskCount() ? 1 : 0);
        sat.onSolution((values, bound) -> listener.accept(search.result(values, bound)));
        return search.solve(sat, budget);
    }

    private ExactResult solve(Sat sat, Budget budget) {
        CpSolverStatus status = sat.solve(budget);
        if (status == CpSolverStatus.INFEASIBLE) {
            return new ExactResult(Optional.empty(), latest + 1);
        }
        return Sat.hasSolution(status)
                ? result(sat.solver()::value, Sat.wholeBound(sat.solver().bestObjectiveBound()))
                : new ExactResult(Optional.empty(), 0);
    }

    /** The model knows nothing below {@link #enough}, so only a bound above it speaks of the workplace. */
    private ExactResult result(ToLongFunction<LinearArgument> values, long bound) {
        return new ExactResult(Optional.of(constraints.read(values)), enough < latest && bound > enough ? bound : 0);
    }
}
