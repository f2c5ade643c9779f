package org.masa.solver.internal.branch;

import static org.masa.solver.internal.model.WorkplaceModel.end;
import static org.masa.solver.internal.model.WorkplaceModel.start;

import java.util.Arrays;
import java.util.Optional;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;

/** The longest path between every two points, kept up to date as lags are added. */
final class Distances {
    /** Stands for no path; far enough from overflow to be added to. */
    private static final long NONE = Long.MIN_VALUE / 4;

    private final int points;
    private final long[] lengths;

    private Distances(int points) {
        this.points = points;
        lengths = new long[points * points];
        Arrays.fill(lengths, NONE);
        for (int point = 0; point < points; point++) {
            lengths[point * points + point] = 0;
        }
    }

    Distances(Distances other) {
        points = other.points;
        lengths = other.lengths.clone();
    }

    /**
     * By the lags of a workplace and the times that a crew may take, with one point more for the makespan. Empty if they
     * contradict each other. The crew must be able to do every task.
     */
    static Optional<Distances> of(WorkplaceModel workplace, Crew crew) {
        int makespan = workplace.pointCount();
        Distances distances = new Distances(makespan + 1);
        boolean consistent = distances.add(workplace.origin(), makespan, 0);
        for (int task = 0; task < workplace.taskCount(); task++) {
            long longest = 0;
            for (Mode mode : workplace.modes(task, crew)) {
                longest = Math.max(longest, mode.longest());
            }
            consistent &= distances.add(workplace.origin(), start(task), 0)
                    && distances.add(start(task), end(task), workplace.shortest(task, crew))
                    && distances.add(end(task), start(task), -longest)
                    && distances.add(end(task), makespan, 0);
        }
        for (Lag lag : workplace.lags()) {
            consistent &= distances.add(lag.from(), lag.to(), lag.min());
        }
        return consistent ? Optional.of(distances) : Optional.empty();
    }

    /** The least time from one point to another; hugely negative if nothing ties them. */
    long between(int from, int to) {
        return lengths[from * points + to];
    }

    /** Returns false, and changes nothing, if the lag contradicts the others. */
    boolean add(int from, int to, long min) {
        if (between(to, from) + min > 0) {
            return false;
        }
        for (int before = 0; before < points; before++) {
            long reach = between(before, from) + min;
            if (between(before, from) == NONE || reach <= between(before, to)) {
                continue;
            }
            for (int after = 0; after < points; after++) {
                if (between(to, after) != NONE) {
                    lengths[before * points + after] = Math.max(between(before, after), reach + between(to, after));
                }
            }
        }
        return true;
    }
}
