package org.masa.solver.internal.sat;

import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Standing;

/** The whole line as one CP-SAT model. Starts from the incumbent's solution and bound, if it has any. */
public final class DirectSearch {
    private final Problem line;
    private final Incumbent incumbent;
    private final Standing start;
    private final LineVariables variables;
    private final Formulation formulation;

    private DirectSearch(Problem line, Incumbent incumbent, Standing start, boolean withTimes) {
        this.line = line;
        this.incumbent = incumbent;
        this.start = start;
        variables = new LineVariables(line, incumbent.objective(), start);
        if (line instanceof BalanceModel balance) {
            LoadFormulation loads = new LoadFormulation(balance, variables);
            formulation = withTimes && !loads.isExact() ? new TimeFormulation(balance, variables, loads) : loads;
        } else {
            formulation = new FixedFormulation((LineModel) line, variables);
        }
    }

    /** The incumbent's bound must already rule out a task that no available agents can do. */
    public static void run(Problem line, Budget budget, Incumbent incumbent, int workers) {
        run(line, budget, incumbent, workers, standing -> false);
    }

    /** Also ends once the standing is good enough. */
    public static void run(Problem line, Budget budget, Incumbent incumbent, int workers, Predicate<Standing> enough) {
        Standing start = incumbent.standing();
        if (!start.isProven() && !budget.isOver()) {
            new DirectSearch(line, incumbent, start, true).search(budget.slice(budget.remaining()), workers, enough);
        }
    }

    /** Raises the bound with a model of loads, without times. Returns whether that model has no more to give. */
    public static boolean relax(BalanceModel line, Budget budget, Incumbent incumbent) {
        Standing start = incumbent.standing();
        return !start.isProven()
                && !budget.isOver()
                && new DirectSearch(line, incumbent, start, false)
                        .search(budget.slice(budget.remaining()), 1, standing -> false);
    }

    private boolean search(Budget budget, int workers, Predicate<Standing> enough) {
        if (!formulation.build(start.best(), budget)) {
            return false;
        }
        Sat sat = new Sat(variables.model);
        sat.parameters().setNumWorkers(workers);
        sat.onSolution((values, bound) -> {
            offer(values);
            incumbent.raiseBound(bound);
            if (enough.test(incumbent.standing())) {
                budget.stop();
            }
        });
        CpSolverStatus status = sat.solve(budget);
        if (status == CpSolverStatus.INFEASIBLE) {
            incumbent.raiseBound(Long.MAX_VALUE);
        } else if (Sat.hasSolution(status)) {
            Optional<Solution> solution = offer(sat.solver()::value);
            incumbent.raiseBound(
                    status == CpSolverStatus.OPTIMAL && solution.isPresent()
                            ? incumbent.objective().valueOf(solution.get())
                            : Sat.wholeBound(sat.solver().bestObjectiveBound()));
        }
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE;
    }

    private Optional<Solution> offer(ToLongFunction<LinearArgument> values) {
        Optional<Solution> solution = formulation
                .read(values)
                .map(schedules -> Solution.of(line, variables.placement.read(values), schedules));
        solution.ifPresent(incumbent::offer);
        return solution;
    }
}
