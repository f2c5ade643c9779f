package org.masa.solver.internal.sat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;

/** A line of fixed tasks: each workplace by itself, tied to the others only by the agents and the cycle time. */
final class FixedFormulation implements Formulation {
    private final LineModel line;
    private final LineVariables variables;
    private final List<WorkplaceConstraints> workplaces = new ArrayList<>();

    FixedFormulation(LineModel line, LineVariables variables) {
        this.line = line;
        this.variables = variables;
    }

    @Override
    public boolean build(Optional<Solution> hint, Budget budget) {
        while (workplaces.size() < line.workplaceCount() && !budget.isOver()) {
            addWorkplace(workplaces.size(), hint);
        }
        return workplaces.size() == line.workplaceCount();
    }

    private void addWorkplace(int index, Optional<Solution> hint) {
        WorkplaceModel workplace = line.workplaces().get(index);
        Crew largest = variables.largestCrew(index);
        WorkplaceConstraints constraints = new WorkplaceConstraints(
                variables.model, workplace, largest, variables.goal.cycleTime(), variables.cycleTime);
        workplaces.add(constraints);
        // With nobody to share with, more agents never hurt.
        boolean takesAll = line.workplaceCount() == 1
                && !variables.minimisesCost
                && workplace.crewLimits().allow(largest);
        Optional<Crew> hinted =
                hint.map(best -> takesAll ? largest : best.crews().get(index));
        hinted.ifPresent(crew -> variables.hintCrew(index, crew));
        for (int type = 0; type < line.typeCount(); type++) {
            IntVar agents = variables.placement.agents(index, type);
            if (takesAll) {
                variables.model.addEquality(agents, largest.get(type));
            }
            if (largest.has(type)) {
                constraints.limitType(type, agents, variables.capacity(index, type, hinted));
            }
        }
        hint.ifPresent(best -> constraints.hint(best.schedules().get(index)));
    }

    @Override
    public Optional<List<Schedule>> read(ToLongFunction<LinearArgument> values) {
        return Optional.of(
                workplaces.stream().map(workplace -> workplace.read(values)).toList());
    }
}
