package org.masa.solver;

import java.math.BigDecimal;
import java.util.Optional;

/** The optional parts of an agent type. From {@link LineBuilder#agent} or {@link LineBuilder#tool}. */
public final class AgentBuilder {
    private final String subject;
    private AgentType type;

    AgentBuilder(String name, int count, boolean isTool) {
        subject = (isTool ? "tool " : "agent ") + name;
        Origin origin = BuilderValues.origin(subject + " count " + count);
        AgentType agent = new AgentType(name, count, Optional.empty(), BigDecimal.ONE, origin);
        type = isTool ? agent.asTool() : agent;
    }

    /** Keeps all others this far from such an agent at work. */
    public AgentBuilder keepOut(double metres) {
        return keepOut(BuilderValues.decimal("A keep-out", metres));
    }

    /** As {@link #keepOut(double)}, for any number of digits. */
    public AgentBuilder keepOut(BigDecimal metres) {
        Clearance keepOut = BuilderValues.distance(subject + " keepout", metres);
        type = type.withKeepOut(keepOut);
        return this;
    }

    /** Sets what one placed agent costs when the line is staffed. The default is 1. */
    public AgentBuilder cost(double cost) {
        type = type.withCost(BuilderValues.decimal("A cost", cost));
        return this;
    }

    AgentType build() {
        return type;
    }
}
