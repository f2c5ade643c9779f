package org.masa.solver.internal.paper;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.sat.Sat;

/** What every placement must keep, as an integer program: the counts (equation 15), crew limits and skills. */
final class PlacementModel {
    private final CpModel model = Sat.newModel();
    private final List<Map<Integer, IntVar>> agents = new ArrayList<>();
    private final int typeCount;

    PlacementModel(LineModel line, List<Crew> largest) {
        typeCount = line.typeCount();
        LinearExprBuilder[] placed = new LinearExprBuilder[typeCount];
        Arrays.setAll(placed, type -> LinearExpr.newBuilder());
        for (int index = 0; index < largest.size(); index++) {
            WorkplaceModel workplace = line.workplaces().get(index);
            Map<Integer, IntVar> crew = new TreeMap<>();
            for (int type = 0; type < typeCount; type++) {
                if (largest.get(index).has(type)) {
                    IntVar count = model.newIntVar(0, largest.get(index).get(type), "");
                    crew.put(type, count);
                    placed[type].add(count);
                }
            }
            agents.add(crew);
            keepLimits(index, workplace.crewLimits());
            coverSkills(index, workplace);
        }
        Crew counts = line.agents();
        for (int type = 0; type < typeCount; type++) {
            model.addLessOrEqual(placed[type], counts.get(type));
        }
    }

    CpModel model() {
        return model;
    }

    /** The variables of a workplace by type, for the types that may stand there. */
    Map<Integer, IntVar> agents(int workplace) {
        return agents.get(workplace);
    }

    void hint(List<Crew> placement) {
        for (int workplace = 0; workplace < agents.size(); workplace++) {
            Crew crew = placement.get(workplace);
            agents(workplace).forEach((type, count) -> model.addHint(count, crew.get(type)));
        }
    }

    /** An exclusion cut: some workplace must have more of some type than here. */
    void exclude(List<Crew> placement) {
        List<Literal> gains = new ArrayList<>();
        for (int workplace = 0; workplace < agents.size(); workplace++) {
            Crew crew = placement.get(workplace);
            agents(workplace).forEach((type, count) -> {
                BoolVar gain = model.newBoolVar("");
                model.addGreaterThan(count, crew.get(type)).onlyEnforceIf(gain);
                gains.add(gain);
            });
        }
        model.addBoolOr(gains);
    }

    List<Crew> read(CpSolver solver) {
        List<Crew> placement = new ArrayList<>();
        for (Map<Integer, IntVar> variables : agents) {
            int[] crew = new int[typeCount];
            variables.forEach((type, count) -> crew[type] = (int) solver.value(count));
            placement.add(Crew.of(crew));
        }
        return placement;
    }

    private void keepLimits(int workplace, CrewLimits limits) {
        LinearExpr size = sum(workplace, agents(workplace).keySet());
        model.addGreaterOrEqual(size, limits.minSize());
        model.addLessOrEqual(size, limits.maxSize());
        for (int type = 0; type < typeCount; type++) {
            if (limits.min().has(type)) {
                model.addGreaterOrEqual(sum(workplace, Set.of(type)), limits.min().get(type));
            }
        }
    }

    private void coverSkills(int index, WorkplaceModel workplace) {
        Set<Set<Integer>> seen = new HashSet<>();
        for (int task = 0; task < workplace.taskCount(); task++) {
            Set<Integer> able = new TreeSet<>();
            for (Mode mode : workplace.modes(task)) {
                able.add(mode.type());
            }
            if (seen.add(able)) {
                model.addGreaterOrEqual(sum(index, able), 1);
            }
        }
    }

    private LinearExpr sum(int workplace, Set<Integer> types) {
        return LinearExpr.sum(types.stream().map(agents(workplace)::get).filter(Objects::nonNull).toArray(IntVar[]::new));
    }
}
