package org.masa.dsl.ide.internal.feature;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.WorkplacePlan;

/** A task in a plan, with the workplace that does it. */
record Planned(WorkplacePlan workplace, PlannedTask task) {
    static Stream<Planned> all(Plan plan) {
        return plan.workplaces().stream()
                .flatMap(workplace -> workplace.tasks().stream().map(task -> new Planned(workplace, task)));
    }

    /** Finds a task whose name is unique in the line. */
    static Optional<Planned> find(Plan plan, String task) {
        return all(plan).filter(planned -> planned.task.name().equals(task)).findFirst();
    }

    /** Returns, for example, {@code Fitter-1 + Hoist-1}. */
    String agents() {
        return task.team().stream().map(PlannedTask.Member::agent).collect(Collectors.joining(" + "));
    }
}
