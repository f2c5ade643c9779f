package org.masa.solver.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.LongestPaths;

/** When each point can lie under one allocation, by the lags and times alone. */
final class Windows {
    private final LongestPaths.Tree fromOrigin;
    private final long[] latest;
    private final long[] tails;

    Windows(WorkplaceModel workplace, Mode[] modes) {
        List<Lag> lags = new ArrayList<>(workplace.lags());
        for (Mode mode : modes) {
            int start = WorkplaceModel.start(mode.task());
            int end = WorkplaceModel.end(mode.task());
            lags.add(new Lag(workplace.origin(), start, 0, null));
            lags.add(new Lag(start, end, mode.shortest(), null));
            lags.add(new Lag(end, start, -mode.longest(), null));
        }
        int points = workplace.pointCount();
        fromOrigin = new LongestPaths(points, lags).from(workplace.origin());
        latest = new long[points];
        tails = new long[points];
        if (areOpen()) {
            List<Lag> backwards = new ArrayList<>();
            lags.forEach(lag -> backwards.add(new Lag(lag.to(), lag.from(), lag.min(), null)));
            for (Mode mode : modes) {
                backwards.add(new Lag(points, WorkplaceModel.end(mode.task()), 0, null));
            }
            LongestPaths paths = new LongestPaths(points + 1, backwards);
            LongestPaths.Tree toOrigin = paths.from(workplace.origin());
            Arrays.setAll(
                    latest,
                    point -> toOrigin.length(point) == LongestPaths.UNREACHED
                            ? Long.MAX_VALUE
                            : -toOrigin.length(point));
            Arrays.setAll(tails, paths.from(points)::length);
        }
    }

    /** Whether the lags can all hold. The methods below ask for that. */
    boolean areOpen() {
        return fromOrigin.cycle().isEmpty();
    }

    long earliest(int point) {
        return fromOrigin.length(point);
    }

    /** {@code Long.MAX_VALUE} where no deadline counts from the start of the cycle. */
    long latest(int point) {
        return latest[point];
    }

    /** The least time from a point to the makespan. */
    long tail(int point) {
        return tails[point];
    }
}
