package org.masa.solver.internal.branch;

import java.util.Arrays;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Rivals;
import org.masa.solver.internal.model.WorkplaceModel;

/** Which two modes of a workplace cannot be at work at once. Its size is quadratic in the tasks. */
public final class Exclusions {
    private final WorkplaceModel workplace;
    private final Rivals rivals;

    /** By two tasks: the least reach that makes them rivals. */
    private final int[][] neededReach;

    public Exclusions(WorkplaceModel workplace) {
        this.workplace = workplace;
        rivals = workplace.rivals();
        neededReach = new int[workplace.taskCount()][workplace.taskCount()];
        for (int task = 0; task < neededReach.length; task++) {
            Arrays.fill(neededReach[task], Integer.MAX_VALUE);
            for (int[] row : rivals.rows(task)) {
                for (int entry : row) {
                    int rival = Rivals.task(entry);
                    neededReach[task][rival] = Math.min(neededReach[task][rival], Rivals.neededReach(entry));
                }
            }
        }
    }

    private boolean areRivals(Mode one, Mode other) {
        return Math.max(rivals.reach(one), rivals.reach(other)) >= neededReach[one.task()][other.task()];
    }

    /** Whether two tasks both take time, and one must end before the other starts, however the crew does them. */
    public boolean takeTurns(int task, int otherTask, Crew crew) {
        for (Mode one : workplace.modes(task)) {
            for (Mode other : workplace.modes(otherTask)) {
                if (one.fitsIn(crew)
                        && other.fitsIn(crew)
                        && (one.shortest() == 0 || other.shortest() == 0 || !exclude(one, other, crew))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether modes of two tasks cannot be at work at once: as rivals, or for lack of agents. */
    public boolean exclude(Mode one, Mode other, Crew crew) {
        Demand demand = one.demand();
        boolean excluded = areRivals(one, other);
        for (int kind = 0; kind < demand.kinds(); kind++) {
            excluded |= demand.count(kind) + other.demand().of(demand.type(kind)) > crew.get(demand.type(kind));
        }
        return excluded;
    }
}
