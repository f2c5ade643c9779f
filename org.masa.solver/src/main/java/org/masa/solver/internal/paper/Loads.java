package org.masa.solver.internal.paper;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;

/** The loads of equation 12: for each type, the expected time of the tasks that it does best. */
final class Loads {
    private Loads() {}

    /** Only the types that the crew has compete. Those that tie for a task share its time equally. */
    static double[] of(WorkplaceModel workplace, Crew crew) {
        double[] loads = new double[workplace.typeCount()];
        for (int task = 0; task < workplace.taskCount(); task++) {
            List<Mode> best = new ArrayList<>();
            for (Mode mode : workplace.modes(task)) {
                if (mode.fitsIn(crew)
                        && (best.isEmpty() || mode.expected() <= best.get(0).expected())) {
                    best.removeIf(other -> other.expected() > mode.expected());
                    best.add(mode);
                }
            }
            for (Mode mode : best) {
                loads[mode.soleType()] += mode.expected() / best.size();
            }
        }
        return loads;
    }
}
