package org.masa.solver.internal.sat;

import com.google.ortools.sat.LinearArgument;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.search.Budget;

/** The tasks of a line in a CP-SAT model that already has the {@link LineVariables}. */
interface Formulation {
    /** Returns false if the budget ends before the model is whole. */
    boolean build(Optional<Solution> hint, Budget budget);

    /** The schedules of a solution; none if the model is only a relaxation. */
    Optional<List<Schedule>> read(ToLongFunction<LinearArgument> values);
}
