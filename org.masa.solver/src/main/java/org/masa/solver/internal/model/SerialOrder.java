package org.masa.solver.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Recognises lines in which a workplace's makespan is just the sum of its tasks' times. */
public final class SerialOrder {
    private SerialOrder() {}

    /**
     * An order in which all tasks can be done, if no workplace can have two agents, no task needs only tools, and all
     * lags are orders without a wait or a circle.
     */
    public static Optional<int[]> of(BalanceModel line, Crew agents) {
        for (int index = 0; index < line.workplaceCount(); index++) {
            if (line.room(index, agents) > 1) {
                return Optional.empty();
            }
        }
        for (int task = 0; task < line.taskCount() && line.workplaceCount() > 0; task++) {
            for (Mode mode : line.modes(task)) {
                if (line.crewLimits(0).sizeOf(mode.demand()) == 0) {
                    return Optional.empty();
                }
            }
        }
        List<List<Integer>> successors = Lists.of(line.activityCount());
        for (Lag lag : line.lags()) {
            if (!line.isSequence(lag) || lag.min() > 0) {
                return Optional.empty();
            }
            successors.get(WorkplaceModel.taskOf(lag.from())).add(WorkplaceModel.taskOf(lag.to()));
        }
        int[][] components = Components.of(successors);
        return components.length < line.activityCount()
                ? Optional.empty()
                : Optional.of(Arrays.stream(components)
                        .mapToInt(component -> component[0])
                        .filter(task -> task < line.taskCount())
                        .toArray());
    }
}
