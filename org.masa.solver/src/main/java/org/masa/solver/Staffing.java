package org.masa.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The answer to a search for the cheapest crews that meet a takt.
 *
 * @param status speaks of the cost; infeasible when no plan meets the takt
 * @param takt the cycle time to meet, in milliseconds
 * @param plan the cheapest plan found; present when the status is optimal or feasible
 * @param cost of the agents that the plan places, and of the workplaces that have a crew; 0 without a plan
 * @param costBound no plan that meets the takt costs less
 * @param fastest without a plan: what the line can reach with all its agents, or why it has no plan at all
 * @param ending why the search ended
 * @param solveTime the wall time from the line to the checked plan
 * @param details see {@link #needs}
 */
public record Staffing(
        Status status,
        long takt,
        Optional<Plan> plan,
        BigDecimal cost,
        BigDecimal costBound,
        Optional<Result> fastest,
        Ending ending,
        Duration solveTime,
        Details<Staffing> details) {
    /**
     * A count that has to be higher.
     *
     * @param name of a type or of a row of workplaces
     * @param isRow which of the two it is
     * @param count with which a checked plan meets the takt
     * @param isLeast whether it is proven that fewer do not, while the other counts are as the needs leave them
     */
    public record Need(String name, boolean isRow, int count, boolean isLeast) {}

    /** Creates an answer without needs. */
    public Staffing(
            Status status,
            long takt,
            Optional<Plan> plan,
            BigDecimal cost,
            BigDecimal costBound,
            Optional<Result> fastest,
            Ending ending,
            Duration solveTime) {
        this(status, takt, plan, cost, costBound, fastest, ending, solveTime, Details.none());
    }

    /** Returns higher counts with all of which the takt is met. None if there is a plan, or if the search found none. */
    public List<Need> needs() {
        return details.or(List.of());
    }

    /** Returns this answer with other needs. */
    public Staffing withNeeds(List<Need> needs) {
        return new Staffing(
                status,
                takt,
                plan,
                cost,
                costBound,
                fastest,
                ending,
                solveTime,
                needs.isEmpty() ? Details.none() : Details.of(List.copyOf(needs)));
    }
}
