package org.masa.solver.internal.sat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.model.WorkplaceModel;

/** The crews of all workplaces in a CP-SAT model: within the counts and the crew limits, and able to do
 * every fixed task. */
public final class PlacementConstraints {
    private final IntVar[][] agents;

    public PlacementConstraints(CpModel model, Problem line, Crew available) {
        agents = new IntVar[line.workplaceCount()][line.typeCount()];
        for (int index = 0; index < agents.length; index++) {
            addCrew(model, line.crewLimits(index), line.largestCrew(index, available), agents[index]);
            if (line instanceof LineModel fixed) {
                addSkills(model, fixed.workplaces().get(index), agents[index]);
            }
        }
        for (int type = 0; type < line.typeCount(); type++) {
            model.addLessOrEqual(placed(type), available.get(type));
        }
    }

    private static void addCrew(CpModel model, CrewLimits limits, Crew largest, IntVar[] crew) {
        for (int type = 0; type < crew.length; type++) {
            crew[type] = model.newIntVar(0, largest.get(type), "");
            if (limits.min().has(type)) {
                model.addGreaterOrEqual(crew[type], limits.min().get(type));
            }
        }
        LinearExpr size = LinearExpr.weightedSum(
                crew, Arrays.stream(limits.counted().toArray()).asLongStream().toArray());
        model.addGreaterOrEqual(size, limits.minSize());
        model.addLessOrEqual(size, limits.maxSize());
    }

    private static void addSkills(CpModel model, WorkplaceModel workplace, IntVar[] crew) {
        Set<Set<Demand>> skills = new LinkedHashSet<>();
        for (int task = 0; task < workplace.taskCount(); task++) {
            skills.add(Arrays.stream(workplace.modes(task))
                    .map(Mode::demand)
                    .collect(Collectors.toCollection(LinkedHashSet::new)));
        }
        for (Set<Demand> demands : skills) {
            model.addGreaterOrEqual(
                    LinearExpr.sum(demands.stream()
                            .map(demand -> supply(model, demand, crew))
                            .toArray(IntVar[]::new)),
                    1);
        }
    }

    /** Positive only if the crew meets the demand. */
    private static IntVar supply(CpModel model, Demand demand, IntVar[] crew) {
        if (demand.size() == 1) {
            return crew[demand.type(0)];
        }
        BoolVar met = model.newBoolVar("");
        for (int kind = 0; kind < demand.kinds(); kind++) {
            model.addGreaterOrEqual(crew[demand.type(kind)], LinearExpr.term(met, demand.count(kind)));
        }
        return met;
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
