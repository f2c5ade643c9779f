package org.masa.solver.internal.sat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;

/** The crews of all workplaces in a CP-SAT model: within the counts and the crew limits, and with a type for every task. */
public final class PlacementConstraints {
    private final IntVar[][] agents;

    public PlacementConstraints(CpModel model, LineModel line, Crew available) {
        agents = new IntVar[line.workplaces().size()][line.typeCount()];
        for (int index = 0; index < agents.length; index++) {
            addCrew(model, line.workplaces().get(index), available, agents[index]);
        }
        for (int type = 0; type < line.typeCount(); type++) {
            model.addLessOrEqual(placed(type), available.get(type));
        }
    }

    private static void addCrew(CpModel model, WorkplaceModel workplace, Crew available, IntVar[] crew) {
        CrewLimits limits = workplace.crewLimits();
        Crew largest = workplace.largestCrew(available);
        for (int type = 0; type < crew.length; type++) {
            crew[type] = model.newIntVar(0, largest.get(type), "");
            if (limits.min().has(type)) {
                model.addGreaterOrEqual(crew[type], limits.min().get(type));
            }
        }
        model.addGreaterOrEqual(LinearExpr.sum(crew), limits.minSize());
        model.addLessOrEqual(LinearExpr.sum(crew), limits.maxSize());
        Set<List<Integer>> skills = new LinkedHashSet<>();
        for (int task = 0; task < workplace.taskCount(); task++) {
            skills.add(Arrays.stream(workplace.modes(task))
                    .map(Mode::type)
                    .sorted()
                    .toList());
        }
        for (List<Integer> types : skills) {
            model.addGreaterOrEqual(
                    LinearExpr.sum(types.stream().map(type -> crew[type]).toArray(IntVar[]::new)), 1);
        }
    }

    public IntVar agents(int workplace, int type) {
        return agents[workplace][type];
    }

    public LinearExpr placed(int type) {
        return LinearExpr.sum(Arrays.stream(agents).map(crew -> crew[type]).toArray(IntVar[]::new));
    }

    public List<Crew> read(ToLongFunction<LinearArgument> values) {
        return Arrays.stream(agents)
                .map(crew -> Crew.of(Arrays.stream(crew)
                        .mapToInt(count -> (int) values.applyAsLong(count))
                        .toArray()))
                .toList();
    }
}
