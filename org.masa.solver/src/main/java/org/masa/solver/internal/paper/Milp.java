package org.masa.solver.internal.paper;

import com.google.ortools.sat.CpModel;
import org.masa.solver.internal.sat.Sat;

/** CP-SAT set up for small integer programs that are solved by the hundred. */
final class Milp {
    /** Far above what a program of the paper's size needs. Unlike a time limit, it gives the same answer every time. */
    private static final int CONFLICTS = 200;

    private Milp() {}

    /** Runs until the optimum is proven. */
    static Sat exact(CpModel model) {
        Sat sat = Sat.withoutPresolve(model);
        sat.parameters().setUseSatInprocessing(false);
        return sat;
    }

    /** Stops within a relative gap of the optimum, or after a fixed effort. */
    static Sat within(double gap, CpModel model) {
        Sat sat = exact(model);
        sat.parameters()
                .setRelativeGapLimit(gap)
                .setMaxNumberOfConflicts(CONFLICTS)
                .setCutLevel(0);
        return sat;
    }
}
