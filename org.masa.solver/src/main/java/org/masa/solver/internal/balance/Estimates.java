package org.masa.solver.internal.balance;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.bound.BalanceBound;
import org.masa.solver.internal.bound.Workload;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;

/** What the heuristics expect of a line with some agents. It steers; it proves nothing. */
final class Estimates {
    /** Keeps a type whose work is free in the bound from taking tasks at which it is very slow. */
    private static final double LEAST_WEIGHT = 0.1;

    private final Mode[][] options;
    private final double[] weights;
    private final double meanTime;

    /** The quick bound must not be impossible. */
    Estimates(BalanceModel line, Crew agents) {
        List<Mode[]> usable = BalanceBound.usableModes(line, agents);
        options = usable.toArray(new Mode[0][]);
        Workload workload = new Workload(usable, line.placeable(agents));
        weights = new double[line.typeCount()];
        Arrays.setAll(weights, type -> LEAST_WEIGHT + (1 - LEAST_WEIGHT) * workload.weight(type));
        double total = 0;
        for (int task = 0; task < line.taskCount(); task++) {
            total += (double) cheapest(task).shortest();
        }
        meanTime = Math.max(1, total / Math.max(1, line.taskCount()));
    }

    /** The modes of an activity that some workplace can hold. */
    Mode[] options(int activity) {
        return options[activity];
    }

    /** By type, what its time is worth. */
    double[] weights() {
        return weights;
    }

    double meanTime() {
        return meanTime;
    }

    double work(Mode mode) {
        return mode.demand().weigh(weights) * (double) mode.shortest();
    }

    Mode cheapest(int activity) {
        Mode best = options[activity][0];
        for (Mode mode : options[activity]) {
            best = work(mode) < work(best) ? mode : best;
        }
        return best;
    }

    /** Among those that a crew can work; null if there is none. */
    @Nullable
    Mode cheapest(int activity, int[] crew) {
        Mode best = null;
        for (Mode mode : options[activity]) {
            best = Layout.fits(mode.demand(), crew) && (best == null || work(mode) < work(best)) ? mode : best;
        }
        return best;
    }
}
