package org.masa.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;

/**
 * The answer to a search for the cheapest crews that meet a takt.
 *
 * @param status speaks of the cost; infeasible when no plan meets the takt
 * @param takt the cycle time to meet, in milliseconds
 * @param plan the cheapest plan found; present when the status is optimal or feasible
 * @param cost of the agents that the plan places; 0 without a plan
 * @param costBound no plan that meets the takt costs less
 * @param fastest without a plan: what the line can reach with all its agents, or why it has no plan at all
 * @param ending why the search ended
 * @param solveTime the wall time from the line to the checked plan
 */
public record Staffing(
        Status status,
        long takt,
        Optional<Plan> plan,
        BigDecimal cost,
        BigDecimal costBound,
        Optional<Result> fastest,
        Ending ending,
        Duration solveTime) {}
