package org.masa.solver;

import java.math.BigDecimal;
import java.util.Optional;
import org.masa.solver.internal.Limits;

/**
 * A kind of robot or person. Agents of one type are interchangeable.
 *
 * @param name unique in the line
 * @param count how many agents exist
 * @param keepOut the distance that all others keep from such an agent at work
 * @param cost of one placed agent
 * @param origin the statement that sets the count
 */
public record AgentType(String name, int count, Optional<Clearance> keepOut, BigDecimal cost, Origin origin) {
    /** Checks the name, count and cost. */
    public AgentType {
        Checks.name("an agent type", name);
        Checks.count("The count of '" + name + "'", count);
        Checks.require(
                cost.signum() >= 0 && cost.compareTo(Limits.COST) <= 0,
                "The cost of '%s' is %s; use 0 to %s.",
                name,
                cost,
                Limits.COST);
        cost = Checks.canonical("The cost of '" + name + "'", cost, Limits.COST_DECIMALS);
    }
}
