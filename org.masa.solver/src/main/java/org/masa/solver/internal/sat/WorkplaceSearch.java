package org.masa.solver.internal.sat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.Optional;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.ExactResult;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;

/** One workplace with one crew as a CP-SAT model. */
public final class WorkplaceSearch {
    private static final double FIRST_SECONDS = 0.15;

    private WorkplaceSearch() {}

    /**
     * Looks for the shortest schedule that ends by {@code latest}, and is content with one that ends by {@code enough}.
     * The crew must be able to do every task. Each attempt, counted from 0, searches differently and for twice as long.
     */
    public static ExactResult run(
            WorkplaceModel workplace, Crew crew, long enough, long latest, Budget budget, int attempt) {
        CpModel model = Sat.newModel();
        IntVar makespan = model.newIntVar(enough, latest, "");
        WorkplaceConstraints constraints = new WorkplaceConstraints(model, workplace, crew, latest, makespan);
        for (int type = 0; type < crew.typeCount(); type++) {
            if (crew.has(type)) {
                constraints.limitType(
                        type, LinearExpr.constant(crew.get(type)), LinearExpr.term(makespan, crew.get(type)));
            }
        }
        if (enough < latest) {
            model.minimize(makespan);
        }
        Sat sat = Sat.withoutPresolve(model);
        // The LP pays only on hard questions.
        sat.parameters()
                .setNumWorkers(Math.max(1, budget.threads() / 2))
                .setLinearizationLevel(attempt % 2)
                .setRandomSeed(attempt);
        CpSolverStatus status =
                sat.solve(budget.slice(FIRST_SECONDS * Math.pow(2, attempt) * (enough < latest ? 2 : 1)));
        if (status == CpSolverStatus.INFEASIBLE) {
            return new ExactResult(Optional.empty(), latest + 1);
        }
        if (!Sat.hasSolution(status)) {
            return new ExactResult(Optional.empty(), 0);
        }
        // The model knows nothing below "enough", so only a bound above it speaks of the workplace.
        long bound = enough < latest ? Sat.wholeBound(sat.solver().bestObjectiveBound()) : 0;
        return new ExactResult(Optional.of(constraints.read(sat.solver()::value)), bound > enough ? bound : 0);
    }
}
