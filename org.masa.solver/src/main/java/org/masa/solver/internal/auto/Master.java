package org.masa.solver.internal.auto;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.sat.Sat;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;

/** Decides exactly whether the agents suffice to give every workplace a crew that is not yet ruled out. */
final class Master {
    enum Verdict {
        /** No solution reaches the goal. */
        IMPOSSIBLE,
        POSSIBLE,
        UNDECIDED,
        /** A workplace has too many crews to list. */
        TOO_WIDE
    }

    /** The crews are those that make it possible, else none. */
    record Decision(Verdict verdict, List<Crew> crews) {}

    private Master() {}

    static Decision decide(List<Ledger> ledgers, Goal goal, Budget budget, double seconds) {
        List<List<Crew>> frontiers = new ArrayList<>();
        for (Ledger ledger : ledgers) {
            Optional<List<Crew>> frontier = Frontier.of(ledger, goal, budget);
            if (frontier.isEmpty()) {
                return new Decision(budget.isOver() ? Verdict.UNDECIDED : Verdict.TOO_WIDE, List.of());
            }
            if (frontier.get().isEmpty()) {
                return new Decision(Verdict.IMPOSSIBLE, List.of());
            }
            frontiers.add(frontier.get());
        }
        return needsTooMuch(frontiers, goal)
                ? new Decision(Verdict.IMPOSSIBLE, List.of())
                : select(frontiers, goal, budget, seconds);
    }

    /** Counting heads and costs settles most cases, without natives. */
    private static boolean needsTooMuch(List<List<Crew>> frontiers, Goal goal) {
        long agents = 0;
        long cost = 0;
        for (List<Crew> frontier : frontiers) {
            long fewest = Long.MAX_VALUE;
            long cheapest = Long.MAX_VALUE;
            for (Crew crew : frontier) {
                fewest = Math.min(fewest, crew.size());
                cheapest = Math.min(cheapest, goal.cost(crew));
            }
            agents += fewest;
            cost += cheapest;
            if (agents > goal.agents().size() || cost > goal.maxCost()) {
                return true;
            }
        }
        return false;
    }

    private static Decision select(List<List<Crew>> frontiers, Goal goal, Budget budget, double seconds) {
        CpModel model = Sat.newModel();
        LinearExprBuilder[] placed = new LinearExprBuilder[goal.agents().typeCount()];
        Arrays.setAll(placed, type -> LinearExpr.newBuilder());
        LinearExprBuilder cost = LinearExpr.newBuilder();
        List<List<Literal>> choices = new ArrayList<>();
        for (List<Crew> frontier : frontiers) {
            List<Literal> chosen = new ArrayList<>();
            for (Crew crew : frontier) {
                Literal literal = model.newBoolVar("");
                chosen.add(literal);
                cost.addTerm(literal, goal.cost(crew));
                for (int type = 0; type < placed.length; type++) {
                    placed[type].addTerm(literal, crew.get(type));
                }
            }
            model.addExactlyOne(chosen);
            choices.add(chosen);
        }
        for (int type = 0; type < placed.length; type++) {
            model.addLessOrEqual(placed[type], goal.agents().get(type));
        }
        model.addLessOrEqual(cost, goal.maxCost());
        Sat sat = Sat.withoutPresolve(model);
        sat.parameters().setLinearizationLevel(2);
        CpSolverStatus status = sat.solve(budget.slice(seconds));
        if (!Sat.hasSolution(status)) {
            return new Decision(
                    status == CpSolverStatus.INFEASIBLE ? Verdict.IMPOSSIBLE : Verdict.UNDECIDED, List.of());
        }
        List<Crew> crews = new ArrayList<>();
        for (int workplace = 0; workplace < frontiers.size(); workplace++) {
            for (int i = 0; i < frontiers.get(workplace).size(); i++) {
                if (sat.solver().booleanValue(choices.get(workplace).get(i))) {
                    crews.add(frontiers.get(workplace).get(i));
                }
            }
        }
        return new Decision(Verdict.POSSIBLE, crews);
    }
}
