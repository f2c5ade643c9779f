package org.masa.solver.internal.answer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.masa.solver.AgentType;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.Result;
import org.masa.solver.Staffing;
import org.masa.solver.Status;
import org.masa.solver.internal.auto.AutoSearch;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;

/** Finds the cheapest crews that meet a takt, or else what the line can reach. */
public final class StaffingSearch {
    /** The rest is for saying what the line can reach, should the takt be out of it. */
    private static final double SHARE_FOR_MEETING_TAKT = 0.8;

    private StaffingSearch() {}

    public static Staffing run(Line line, long takt, Options options) {
        Solving solving = new Solving(line, options.withMethod(Method.AUTO));
        LineModel model = solving.model();
        Budget budget = solving.budget();
        AutoSearch search = new AutoSearch(model);
        Objective.Cost objective = Objective.Cost.of(model, takt);
        Incumbent fastest = solving.reportingIncumbent();
        Incumbent cheapest = new Incumbent(objective, standing -> {});
        Threads.run(budget, List.of(() -> {
            // Any plan within the takt is a start for the cost, and any bound above it ends the question.
            search.run(
                    budget.slice(budget.remaining() * SHARE_FOR_MEETING_TAKT),
                    fastest,
                    standing -> standing.value() <= objective.takt());
            if (fastest.standing().value() > objective.takt()
                    && fastest.standing().bound() <= objective.takt()) {
                search.run(budget, cheapest);
            } else if (fastest.standing().value() > objective.takt()) {
                cheapest.raiseBound(Long.MAX_VALUE);
                search.run(budget, fastest);
            } else {
                fastest.standing().best().ifPresent(cheapest::offer);
                fastest.enterPhase("lowering the cost");
                search.run(budget, cheapest);
            }
        }));
        Standing standing = cheapest.close();
        Standing fastestStanding = fastest.close();
        boolean infeasible = standing.status() == Status.INFEASIBLE;
        BigDecimal costBound =
                infeasible ? BigDecimal.ZERO : plain(objective.unit().multiply(BigDecimal.valueOf(standing.bound())));
        if (standing.best().isEmpty()) {
            Result reachable = solving.conclude(fastestStanding);
            Ending ending = infeasible ? reachable.ending() : solving.ending(false);
            return new Staffing(
                    standing.status(),
                    takt,
                    Optional.empty(),
                    BigDecimal.ZERO,
                    costBound,
                    Optional.of(reachable),
                    ending,
                    budget.wallTime());
        }
        Plan plan = Plans.checked(model, line, standing.best().get());
        BigDecimal cost = BigDecimal.ZERO;
        for (AgentType type : line.types()) {
            cost = cost.add(type.cost().multiply(BigDecimal.valueOf(plan.placed(type.name()))));
        }
        boolean proven = cost.compareTo(costBound) == 0;
        return new Staffing(
                proven ? Status.OPTIMAL : Status.FEASIBLE,
                takt,
                Optional.of(plan),
                plain(cost),
                costBound,
                Optional.empty(),
                solving.ending(proven),
                budget.wallTime());
    }

    private static BigDecimal plain(BigDecimal value) {
        return value.setScale(Math.max(0, value.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }
}
