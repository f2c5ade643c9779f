package org.masa.solver.internal.model;

import java.math.BigDecimal;
import java.util.Map;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Limits;

/** A line with types and tasks as indexes, and times in steps: the greatest common divisor of all its times. */
public abstract sealed class Problem permits LineModel, BalanceModel {
    private final Line line;
    private final Crew agents;

    Problem(Line line, Statements statements) {
        this.line = line;
        int[] counts = new int[line.types().size()];
        for (int type = 0; type < counts.length; type++) {
            AgentType declared = line.types().get(type);
            // Crew minimums may add up to more than a count can say.
            counts[type] = statements.has(declared) ? declared.count() : Integer.MAX_VALUE;
        }
        agents = Crew.of(counts);
    }

    /** A line needs balancing if it has free tasks, or if its fixed tasks break a rule on where tasks go. */
    public static Problem of(Line line) {
        if (!hasFreeWork(line)) {
            return new LineModel(line);
        }
        BalanceModel balance = new BalanceModel(line, Statements.ALL);
        return line.freeTasks().isEmpty() && !balance.groups().isContradictory()
                ? new LineModel(line.withAssignment(Map.of()))
                : balance;
    }

    /** Whether any task or rule stands outside the workplaces. */
    public static boolean hasFreeWork(Line line) {
        return !line.freeTasks().isEmpty()
                || !line.rules().isEmpty()
                || !line.assignmentRules().isEmpty();
    }

    public final Line line() {
        return line;
    }

    public final int typeCount() {
        return agents.typeCount();
    }

    /** All the agents that exist. */
    public final Crew agents() {
        return agents;
    }

    /** The cost of one agent of a type, as a whole number of the finest unit that a cost may have. */
    public final long price(int type) {
        return price(line.types().get(type).cost());
    }

    public static long price(BigDecimal cost) {
        return cost.movePointRight(Limits.COST_DECIMALS).longValueExact();
    }

    /** Whether a workplace has a crew in every solution, for a fixed task or a minimum. */
    public final boolean needsCrew(int workplace) {
        CrewLimits limits = crewLimits(workplace);
        return !workplace(workplace).tasks().isEmpty()
                || limits.minSize() > 0
                || limits.min().size() > 0;
    }

    /** Milliseconds in one step. Some optimal plan has all its times on whole steps. */
    public abstract long step();

    public abstract int taskCount();

    public abstract int workplaceCount();

    public abstract Workplace workplace(int index);

    public abstract CrewLimits crewLimits(int workplace);

    /** Of each type, the most agents that exist, are allowed in a workplace, and can be of use or fill a minimum. */
    public abstract Crew largestCrew(int workplace, Crew available);

    /** If the line has any plan with some crews, it has one with them whose cycle time is at most this. */
    public abstract long horizon();

    public static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }
}
