package org.masa.solver.internal.temporal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * What the times and lags of a workplace imply, with agents and distances left aside. A task may take anything from the
 * shortest to the longest time of the given modes, so all that is derived here holds for every schedule by them.
 */
public final class TemporalNetwork {
    private final int taskCount;
    private final int pointCount;
    private final int origin;
    private final List<Lag> lags = new ArrayList<>();
    private final LongestPaths paths;
    private final LongestPaths.Tree fromOrigin;

    /** Only the modes that the crew can work count. */
    public TemporalNetwork(WorkplaceModel workplace, Crew crew) {
        this(workplace, usable(workplace, crew));
    }

    /** Only the given modes of each task count. A task that has none may take any time. */
    public TemporalNetwork(WorkplaceModel workplace, Mode[][] modes) {
        this(modes, workplace.lags(), workplace.pointCount());
    }

    /** For any tasks whose points are numbered as in a workplace. */
    public TemporalNetwork(Mode[][] modes, List<Lag> rules, int pointCount) {
        this.pointCount = pointCount;
        taskCount = modes.length;
        origin = WorkplaceModel.start(taskCount);
        for (int task = 0; task < taskCount; task++) {
            int start = WorkplaceModel.start(task);
            int end = WorkplaceModel.end(task);
            long shortest = Long.MAX_VALUE;
            long longest = -1;
            for (Mode mode : modes[task]) {
                shortest = Math.min(shortest, mode.shortest());
                longest = Math.max(longest, mode.longest());
            }
            lags.add(new Lag(origin, start, 0, null));
            lags.add(new Lag(start, end, longest < 0 ? 0 : shortest, null));
            if (longest >= 0) {
                lags.add(new Lag(end, start, -longest, null));
            }
        }
        lags.addAll(rules);
        paths = new LongestPaths(pointCount, lags);
        fromOrigin = paths.from(origin);
    }

    private static Mode[][] usable(WorkplaceModel workplace, Crew crew) {
        Mode[][] modes = new Mode[workplace.taskCount()][];
        for (int task = 0; task < modes.length; task++) {
            modes[task] = workplace.modes(task, crew);
        }
        return modes;
    }

    /** Lags that lead in a circle and add up to more than 0, so that they cannot all hold; empty if there are none. */
    public List<Lag> contradiction() {
        return fromOrigin.cycle();
    }

    /** Whether the lags can all hold. The methods below ask for that. */
    public boolean isConsistent() {
        return contradiction().isEmpty();
    }

    public long earliest(int point) {
        return fromOrigin.length(point);
    }

    /** No schedule is shorter. */
    public long makespanBound() {
        return taskCount == 0 ? 0 : earliest(lastEnd());
    }

    /** The lags from the origin that add up to {@link #makespanBound}. */
    public List<Lag> criticalChain() {
        return taskCount == 0 ? List.of() : fromOrigin.pathTo(lastEnd());
    }

    /** For each other point, the least time by which it follows this one. */
    public LongestPaths.Tree after(int point) {
        return paths.from(point);
    }

    /** For each point, the least time from it to the makespan. */
    public long[] tails() {
        return lengthsTo(pointCount);
    }

    /** For each point, its latest time; {@code Long.MAX_VALUE} where no deadline counts from the start of the cycle. */
    public long[] deadlines() {
        return Arrays.stream(lengthsTo(origin))
                .map(length -> length == LongestPaths.UNREACHED ? Long.MAX_VALUE : -length)
                .toArray();
    }

    /** The point after the last one stands for the makespan. */
    private long[] lengthsTo(int target) {
        int makespan = pointCount;
        List<Lag> reversed = new ArrayList<>();
        for (Lag lag : lags) {
            reversed.add(new Lag(lag.to(), lag.from(), lag.min(), lag.rule()));
        }
        for (int point = 0; point < makespan; point++) {
            reversed.add(new Lag(makespan, point, 0, null));
        }
        LongestPaths.Tree tree = new LongestPaths(makespan + 1, reversed).from(target);
        long[] lengths = new long[makespan];
        for (int point = 0; point < makespan; point++) {
            lengths[point] = tree.length(point);
        }
        return lengths;
    }

    private int lastEnd() {
        int last = WorkplaceModel.end(0);
        for (int task = 1; task < taskCount; task++) {
            if (earliest(WorkplaceModel.end(task)) > earliest(last)) {
                last = WorkplaceModel.end(task);
            }
        }
        return last;
    }
}
