package org.masa.solver.internal.sat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;

/** What every CP-SAT model of a whole line has: the crews, the cycle time and the objective. */
final class LineVariables {
    final CpModel model = Sat.newModel();
    final Goal goal;
    final PlacementConstraints placement;
    final IntVar cycleTime;
    final boolean minimisesCost;
    private final Problem line;
    private final Optional<Solution> hint;
    private final Map<Integer, BoolVar> open = new HashMap<>();

    /** Looks for solutions between the standing's bound and its value. */
    LineVariables(Problem line, Objective objective, Standing start) {
        this.line = line;
        hint = start.best();
        goal = objective.goal(Math.min(start.value(), objective.ceiling()));
        placement = new PlacementConstraints(model, line, goal.agents());
        cycleTime = model.newIntVar(objective.goal(start.bound()).cycleTime(), goal.cycleTime(), "");
        minimisesCost = objective instanceof Objective.Cost;
        if (objective instanceof Objective.Cost staffing) {
            LinearExprBuilder cost = LinearExpr.newBuilder().add(staffing.sunk());
            for (int type = 0; type < line.typeCount(); type++) {
                cost.addTerm(placement.placed(type), goal.prices().get(type));
            }
            for (int index = 0; index < line.workplaceCount(); index++) {
                if (goal.openingPrice(index) > 0) {
                    cost.addTerm(isOpen(index), goal.openingPrice(index));
                }
            }
            model.addLinearConstraint(cost, start.bound(), goal.maxCost() + staffing.sunk());
            model.minimize(cost);
        } else {
            model.minimize(cycleTime);
        }
        hint.ifPresent(best -> model.addHint(cycleTime, goal.cycleTime()));
    }

    Crew largestCrew(int workplace) {
        return line.largestCrew(workplace, goal.agents());
    }

    /** True exactly if a workplace has a crew. */
    BoolVar isOpen(int workplace) {
        return open.computeIfAbsent(workplace, index -> {
            BoolVar used = model.newBoolVar("");
            LinearExprBuilder size = LinearExpr.newBuilder();
            for (int type = 0; type < line.typeCount(); type++) {
                model.addLessOrEqual(
                        placement.agents(index, type),
                        LinearExpr.term(used, largestCrew(index).get(type)));
                size.add(placement.agents(index, type));
            }
            model.addLessOrEqual(used, size);
            hint.ifPresent(best -> model.addHint(used, best.crews().get(index).size() > 0));
            return used;
        });
    }

    /** The agents of a type in a workplace times the cycle time: the most work that they can do. */
    IntVar capacity(int workplace, int type, Optional<Crew> hinted) {
        IntVar capacity =
                model.newIntVar(0, saturatedProduct(largestCrew(workplace).get(type), goal.cycleTime()), "");
        model.addMultiplicationEquality(capacity, placement.agents(workplace, type), cycleTime);
        hinted.ifPresent(crew -> model.addHint(capacity, saturatedProduct(crew.get(type), goal.cycleTime())));
        return capacity;
    }

    void hintCrew(int workplace, Crew crew) {
        for (int type = 0; type < line.typeCount(); type++) {
            model.addHint(placement.agents(workplace, type), crew.get(type));
        }
    }

    /** Where this saturates, CP-SAT rejects the model as too large, which proves nothing. */
    static long saturatedProduct(int count, long time) {
        return time > 0 && count > Long.MAX_VALUE / time ? Long.MAX_VALUE : count * time;
    }
}
