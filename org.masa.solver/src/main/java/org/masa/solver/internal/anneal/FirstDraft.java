package org.masa.solver.internal.anneal;

import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.bound.PathBound;
import org.masa.solver.internal.bound.Workload;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.temporal.Blocks;

/** A draft from rules of thumb: cheap types, deadlines first, and then the longest remaining chain. */
final class FirstDraft {
    /** Keeps a type whose work is free in the bound from taking tasks at which it is very slow. */
    private static final double LEAST_WEIGHT = 0.1;
    /** Breaks near ties towards the type with less work. */
    private static final double BALANCE = 0.05;

    private FirstDraft() {}

    static Draft of(Blocks blocks, CrewBounds bounds, Crew crew, long target) {
        PathBound paths = bounds.paths(crew);
        Workload workload = bounds.workload(crew);
        Mode[] modes = new Mode[blocks.workplace().taskCount()];
        long[] times = new long[blocks.activityCount()];
        long[] keys = new long[times.length];
        long[] heads = new long[times.length];
        double[] loads = new double[crew.typeCount()];
        double[] weights = new double[loads.length];
        for (int type = 0; type < weights.length; type++) {
            weights[type] = LEAST_WEIGHT + workload.weight(type);
        }
        for (int task = 0; task < modes.length; task++) {
            boolean hurried = blocks.inner(task).length > 0 || blocks.deadlines(task).length > 0;
            double least = Double.POSITIVE_INFINITY;
            for (Mode mode : blocks.workplace().modes(task, crew)) {
                double weight = hurried ? 1 : mode.demand().weigh(weights);
                double cost = weight
                        * (double) mode.shortest()
                        * (1 + BALANCE * mode.demand().weigh(loads));
                if (cost < least) {
                    least = cost;
                    modes[task] = mode;
                }
            }
            Demand demand = modes[task].demand();
            times[task] = modes[task].shortest();
            for (int kind = 0; kind < demand.kinds(); kind++) {
                int type = demand.type(kind);
                loads[type] += (double) times[task] * demand.count(kind) / crew.get(type) / (double) (target + 1);
            }
            keys[task] = -times[task] - paths.tail(task);
            for (Lag deadline : blocks.deadlines(task)) {
                keys[task] = Math.min(keys[task], Long.MIN_VALUE / 2 - deadline.min());
            }
            heads[task] = paths.head(task);
        }
        return Draft.ordered(blocks, modes, times, keys, heads);
    }
}
