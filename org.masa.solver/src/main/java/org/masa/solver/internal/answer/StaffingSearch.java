package org.masa.solver.internal.answer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.Result;
import org.masa.solver.Staffing;
import org.masa.solver.Status;
import org.masa.solver.internal.balance.Searches;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Search;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;

/** Finds the cheapest crews that meet a takt, or else what the line can reach. */
public final class StaffingSearch {
    /** The rest is for saying what the line can reach, should the takt be out of it. */
    private static final double SHARE_FOR_MEETING_TAKT = 0.8;

    /** Where the takt is out of reach, the rest is for saying what it would need. */
    private static final double SHARE_FOR_FASTEST = 0.4;

    private final Line line;
    private final long takt;
    private final Solving solving;
    private final Budget budget;
    private final Objective.Cost objective;
    private final Incumbent fastest;
    private final Incumbent cheapest;

    /** The takt is in milliseconds. */
    public StaffingSearch(Line line, long takt, Options options) {
        this.line = line;
        this.takt = takt;
        solving = new Solving(line, options.withMethod(Method.AUTO));
        budget = solving.budget();
        objective = Objective.Cost.of(solving.model(), takt);
        fastest = solving.reportingIncumbent();
        cheapest = new Incumbent(objective, standing -> {});
    }

    public Staffing run() {
        Threads.run(budget, List.of(this::search));
        // The search may have been left behind at the limit, before it could pass on what it had found.
        shareAnswers();
        Standing standing = cheapest.close();
        Standing fastestStanding = fastest.close();
        return standing.best().isPresent() ? withPlan(standing) : withoutPlan(standing, fastestStanding);
    }

    private void search() {
        Search search = Searches.auto(solving.model());
        Budget share = budget.slice(budget.remaining() * SHARE_FOR_MEETING_TAKT);
        search.run(share, fastest, standing -> standing.value() <= objective.takt());
        shareAnswers();
        if (cheapest.standing().best().isPresent()) {
            fastest.enterPhase("lowering the cost");
        }
        search.run(budget, cheapest);
        if (cheapest.standing().status() == Status.INFEASIBLE) {
            shareAnswers();
            search.run(budget.slice(budget.remaining() * SHARE_FOR_FASTEST), fastest);
        }
    }

    /** Any plan within the takt is a start for the cost. There is none exactly if the cycle time must be longer. */
    private void shareAnswers() {
        Standing standing = fastest.standing();
        standing.best().ifPresent(cheapest::offer);
        if (standing.bound() > objective.takt()) {
            cheapest.raiseBound(Long.MAX_VALUE);
        } else if (cheapest.standing().status() == Status.INFEASIBLE) {
            fastest.raiseBound(objective.takt() + 1);
        }
    }

    private Staffing withPlan(Standing standing) {
        Plan plan = Plans.checked(solving.model(), line, standing.best().orElseThrow());
        BigDecimal cost = BigDecimal.ZERO;
        for (AgentType type : line.types()) {
            cost = cost.add(type.cost().multiply(BigDecimal.valueOf(plan.placed(type.name()))));
        }
        for (int index = 0; index < line.workplaces().size(); index++) {
            cost = plan.workplaces().get(index).crew().isEmpty()
                    ? cost
                    : cost.add(line.workplaces().get(index).cost());
        }
        boolean proven = cost.compareTo(costBound(standing)) == 0;
        return new Staffing(
                proven ? Status.OPTIMAL : Status.FEASIBLE,
                takt,
                Optional.of(plan),
                plain(cost),
                costBound(standing),
                Optional.empty(),
                solving.ending(proven),
                budget.wallTime());
    }

    private Staffing withoutPlan(Standing standing, Standing fastestStanding) {
        boolean infeasible = standing.status() == Status.INFEASIBLE;
        List<Staffing.Need> needs = infeasible
                ? new NeedSearch(
                                line,
                                solving.model(),
                                takt,
                                budget.slice(budget.remaining()
                                        * (fastestStanding.best().isPresent() ? 1 : 0.5)))
                        .find()
                : List.of();
        Result reachable = solving.conclude(fastestStanding);
        return new Staffing(
                        standing.status(),
                        takt,
                        Optional.empty(),
                        BigDecimal.ZERO,
                        infeasible ? BigDecimal.ZERO : costBound(standing),
                        Optional.of(reachable),
                        infeasible ? reachable.ending() : solving.ending(false),
                        budget.wallTime())
                .withNeeds(needs);
    }

    private BigDecimal costBound(Standing standing) {
        return plain(objective.unit().multiply(BigDecimal.valueOf(standing.bound())));
    }

    private static BigDecimal plain(BigDecimal value) {
        return value.setScale(Math.max(0, value.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }
}
