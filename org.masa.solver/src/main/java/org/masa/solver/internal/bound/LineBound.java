package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;

/** The quick bound on the cycle time with which every method starts. */
public final class LineBound {
    private LineBound() {}

    /** The larger of two relaxations: each workplace has all the agents, or the whole line is one workplace. */
    public static long of(List<CrewBounds> workplaces, Crew agents) {
        long bound = 0;
        List<Mode[]> tasks = new ArrayList<>();
        for (CrewBounds bounds : workplaces) {
            WorkplaceModel workplace = bounds.workplace();
            bound = Math.max(bound, bounds.bound(workplace.largestCrew(agents)));
            for (int task = 0; task < workplace.taskCount(); task++) {
                tasks.add(workplace.modes(task));
            }
        }
        return bound == CrewBounds.IMPOSSIBLE ? bound : Math.max(bound, new Workload(tasks, agents).bound());
    }

    /** The bounds of each workplace; fewer than all if the budget ends first, which still gives a valid bound. */
    public static List<CrewBounds> prepare(LineModel line, Budget budget) {
        List<CrewBounds> bounds = new ArrayList<>();
        for (WorkplaceModel workplace : line.workplaces()) {
            if (budget.isOver()) {
                break;
            }
            bounds.add(new CrewBounds(workplace));
        }
        return bounds;
    }
}
