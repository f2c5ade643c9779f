package org.masa.solver.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Limits;

/** A line with types and tasks as indexes, and times in steps: the greatest common divisor of all its times. */
public final class LineModel {
    private final Line line;
    private final long step;
    private final List<WorkplaceModel> workplaces = new ArrayList<>();
    private final Crew agents;

    public LineModel(Line line) {
        this(line, line.workplaces(), Statements.ALL);
    }

    /** Compiles only some workplaces and statements of a line. */
    public LineModel(Line line, List<Workplace> some, Statements statements) {
        this.line = line;
        long grain = 0;
        for (Workplace workplace : some) {
            grain = gcd(grain, new WorkplaceModel(line, workplace, statements, 1).grain());
        }
        step = Math.max(1, grain);
        for (Workplace workplace : some) {
            workplaces.add(new WorkplaceModel(line, workplace, statements, step));
        }
        int[] counts = new int[typeCount()];
        for (int type = 0; type < counts.length; type++) {
            AgentType declared = line.types().get(type);
            // Crew minimums may add up to more than a count can say.
            counts[type] = statements.has(declared) ? declared.count() : Integer.MAX_VALUE;
        }
        agents = Crew.of(counts);
    }

    public Line line() {
        return line;
    }

    /** Milliseconds in one step. Some optimal plan has all its times on whole steps. */
    public long step() {
        return step;
    }

    public List<WorkplaceModel> workplaces() {
        return workplaces;
    }

    public int typeCount() {
        return line.types().size();
    }

    /** All the agents that exist. */
    public Crew agents() {
        return agents;
    }

    /** The cost of one agent of a type, as a whole number of the finest unit that a cost may have. */
    public long price(int type) {
        BigDecimal cost = line.types().get(type).cost();
        return cost.movePointRight(Limits.COST_DECIMALS).longValueExact();
    }

    public int taskCount() {
        int tasks = 0;
        for (WorkplaceModel workplace : workplaces) {
            tasks += workplace.taskCount();
        }
        return tasks;
    }

    /** If a placement has any plan, it has one whose cycle time is at most this. */
    public long horizon() {
        long horizon = 0;
        for (WorkplaceModel workplace : workplaces) {
            horizon = Math.max(horizon, workplace.horizon());
        }
        return horizon;
    }

    public static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }
}
