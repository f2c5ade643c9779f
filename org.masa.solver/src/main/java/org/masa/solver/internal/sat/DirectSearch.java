package org.masa.solver.internal.sat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;

/** The whole line as one CP-SAT model. Starts from the incumbent's solution and bound, if it has any. */
public final class DirectSearch {
    private final LineModel line;
    private final Incumbent incumbent;
    private final Standing start;
    private final Goal goal;
    private final CpModel model = Sat.newModel();
    private final PlacementConstraints placement;
    private final IntVar cycleTime;
    private final List<WorkplaceConstraints> workplaces = new ArrayList<>();

    private DirectSearch(LineModel line, Incumbent incumbent, Standing start) {
        this.line = line;
        this.incumbent = incumbent;
        this.start = start;
        Objective objective = incumbent.objective();
        goal = objective.goal(Math.min(start.value(), objective.ceiling()));
        placement = new PlacementConstraints(model, line, goal.agents());
        cycleTime = model.newIntVar(objective.goal(start.bound()).cycleTime(), goal.cycleTime(), "");
        if (objective instanceof Objective.Cost) {
            LinearExprBuilder cost = LinearExpr.newBuilder();
            for (int type = 0; type < line.typeCount(); type++) {
                cost.addTerm(placement.placed(type), goal.prices().get(type));
            }
            model.addLinearConstraint(cost, start.bound(), goal.maxCost());
            model.minimize(cost);
        } else {
            model.minimize(cycleTime);
        }
    }

    /** The incumbent's bound must already rule out a task that no available type can do. */
    public static void run(LineModel line, Budget budget, Incumbent incumbent, int workers) {
        run(line, budget, incumbent, workers, standing -> false);
    }

    /** Also ends once the standing is good enough. */
    public static void run(
            LineModel line, Budget budget, Incumbent incumbent, int workers, Predicate<Standing> enough) {
        Standing start = incumbent.standing();
        if (!start.isProven() && !budget.isOver()) {
            new DirectSearch(line, incumbent, start).search(budget.slice(budget.remaining()), workers, enough);
        }
    }

    private void search(Budget budget, int workers, Predicate<Standing> enough) {
        for (int index = 0; index < line.workplaces().size(); index++) {
            if (budget.isOver()) {
                return;
            }
            addWorkplace(index);
        }
        if (start.best().isPresent()) {
            model.addHint(cycleTime, goal.cycleTime());
        }
        Sat sat = new Sat(model);
        sat.parameters().setNumWorkers(workers);
        sat.onSolution((values, bound) -> {
            incumbent.offer(read(values));
            incumbent.raiseBound(bound);
            if (enough.test(incumbent.standing())) {
                budget.stop();
            }
        });
        CpSolverStatus status = sat.solve(budget);
        if (Sat.hasSolution(status)) {
            Solution solution = read(sat.solver()::value);
            incumbent.offer(solution);
            incumbent.raiseBound(
                    status == CpSolverStatus.OPTIMAL
                            ? incumbent.objective().valueOf(solution)
                            : Sat.wholeBound(sat.solver().bestObjectiveBound()));
        } else if (status == CpSolverStatus.INFEASIBLE) {
            incumbent.raiseBound(Long.MAX_VALUE);
        }
    }

    private void addWorkplace(int index) {
        WorkplaceModel workplace = line.workplaces().get(index);
        Crew largest = workplace.largestCrew(goal.agents());
        WorkplaceConstraints constraints =
                new WorkplaceConstraints(model, workplace, largest, goal.cycleTime(), cycleTime);
        workplaces.add(constraints);
        // With nobody to share with, more agents never hurt.
        boolean takesAll = line.workplaces().size() == 1
                && incumbent.objective() instanceof Objective.CycleTime
                && workplace.crewLimits().allow(largest);
        Optional<Crew> hinted =
                start.best().map(best -> takesAll ? largest : best.crews().get(index));
        for (int type = 0; type < line.typeCount(); type++) {
            IntVar agents = placement.agents(index, type);
            if (takesAll) {
                model.addEquality(agents, largest.get(type));
            }
            if (hinted.isPresent()) {
                model.addHint(agents, hinted.get().get(type));
            }
            if (largest.has(type)) {
                IntVar capacity = model.newIntVar(0, saturatedProduct(largest.get(type), goal.cycleTime()), "");
                model.addMultiplicationEquality(capacity, agents, cycleTime);
                constraints.limitType(type, agents, capacity);
                if (hinted.isPresent()) {
                    model.addHint(capacity, saturatedProduct(hinted.get().get(type), goal.cycleTime()));
                }
            }
        }
        start.best().ifPresent(best -> constraints.hint(best.schedules().get(index)));
    }

    /** Where this saturates, CP-SAT rejects the model as too large, which proves nothing. */
    private static long saturatedProduct(int agents, long time) {
        return time > 0 && agents > Long.MAX_VALUE / time ? Long.MAX_VALUE : agents * time;
    }

    private Solution read(ToLongFunction<LinearArgument> values) {
        return Solution.of(
                line,
                placement.read(values),
                workplaces.stream().map(workplace -> workplace.read(values)).toList());
    }
}
