package org.masa.solver.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Limits;

/** A line with types and tasks as indexes, and times in steps: the greatest common divisor of all its times. */
public final class LineModel {
    private final Line line;
    private final long step;
    private final List<WorkplaceModel> workplaces = new ArrayList<>();

    public LineModel(Line line) {
        this.line = line;
        this.step = commonStep(line);
        for (Workplace workplace : line.workplaces()) {
            workplaces.add(new WorkplaceModel(line, workplace, step));
        }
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
        int[] counts = new int[typeCount()];
        for (int type = 0; type < counts.length; type++) {
            counts[type] = line.types().get(type).count();
        }
        return Crew.of(counts);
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

    public static long commonStep(Line line) {
        long step = 0;
        for (Workplace workplace : line.workplaces()) {
            for (Task task : workplace.tasks()) {
                for (Skill skill : task.skills()) {
                    step = gcd(gcd(step, skill.shortest()), skill.longest());
                }
            }
            for (Rule rule : workplace.rules()) {
                if (rule instanceof Rule.Order order) {
                    step = gcd(gcd(step, order.minWait()), order.maxWait().orElse(0));
                } else if (rule instanceof Rule.Require require) {
                    step = gcd(gcd(step, require.min().orElse(0)), require.max().orElse(0));
                }
            }
        }
        return Math.max(step, 1);
    }

    public static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }
}
