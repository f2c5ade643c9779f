package org.masa.solver;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A kind of robot, person or tool. Agents of one type are interchangeable.
 *
 * @param name unique in the line
 * @param count how many agents exist
 * @param keepOut the distance that all others keep from such an agent at work
 * @param cost of one placed agent
 * @param origin the statement that sets the count
 * @param details see {@link #isTool}
 */
public record AgentType(
        String name,
        int count,
        Optional<Clearance> keepOut,
        BigDecimal cost,
        Origin origin,
        Details<AgentType> details) {
    /** Checks the name, count and cost. */
    public AgentType {
        Checks.name("an agent type", name);
        Checks.count("The count of '" + name + "'", count);
        cost = Checks.cost(name, cost);
    }

    /** Creates a type that is no tool. */
    public AgentType(String name, int count, Optional<Clearance> keepOut, BigDecimal cost, Origin origin) {
        this(name, count, keepOut, cost, origin, Details.none());
    }

    /** Returns whether it is a tool: placed like any type, but not counted in a crew's size or as labour. */
    public boolean isTool() {
        return details.or(false);
    }

    /** Returns this type as a tool. */
    public AgentType asTool() {
        return new AgentType(name, count, keepOut, cost, origin, Details.of(true));
    }

    AgentType withCount(int other) {
        return new AgentType(name, other, keepOut, cost, BuilderValues.recounted(origin, other), details);
    }

    AgentType withKeepOut(Clearance other) {
        return new AgentType(name, count, Optional.of(other), cost, origin, details);
    }

    AgentType withCost(BigDecimal other) {
        return new AgentType(name, count, keepOut, other, origin, details);
    }
}
