package org.masa.solver.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.masa.solver.internal.model.Components;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.WorkplaceModel;

/** Works through one workplace for given durations, starting each task as soon as its {@link Cues} allow. */
final class Run {
    private static final int NONE = -1;

    private final int origin;

    /** The starts and gates that happen at one moment, since their cues form a circle, in an order that keeps to cues. */
    private final int[][] steps;

    /** By step, where its cues come from and how long they are. */
    private final int[][] sources;

    private final long[][] waits;

    /** By point, as of the last run: its time, and for a start or a gate the point that set it. */
    private final long[] times;

    private final int[] causes;
    private int lastEnd = NONE;

    Run(WorkplaceModel workplace, List<Lag> cues) {
        origin = workplace.origin();
        times = new long[workplace.pointCount()];
        causes = new int[times.length];
        List<List<Integer>> successors = Lists.of(times.length);
        List<List<Lag>> incoming = Lists.of(times.length);
        for (Lag cue : cues) {
            successors.get(beginning(cue.from())).add(cue.to());
            incoming.get(cue.to()).add(cue);
        }
        steps = Arrays.stream(Components.of(successors))
                .filter(points -> points[0] != origin && !workplace.isEnd(points[0]))
                .toArray(int[][]::new);
        sources = new int[steps.length][];
        waits = new long[steps.length][];
        for (int step = 0; step < steps.length; step++) {
            List<Lag> outside = new ArrayList<>();
            for (int point : steps[step]) {
                for (Lag cue : incoming.get(point)) {
                    if (Arrays.binarySearch(steps[step], beginning(cue.from())) < 0) {
                        outside.add(cue);
                    }
                }
            }
            sources[step] = outside.stream().mapToInt(Lag::from).toArray();
            waits[step] = outside.stream().mapToLong(Lag::min).toArray();
        }
    }

    /** Returns the makespan, which never falls when a duration grows. */
    long through(long[] durations) {
        long makespan = 0;
        lastEnd = NONE;
        for (int step = 0; step < steps.length; step++) {
            long time = 0;
            int cause = NONE;
            for (int cue = 0; cue < sources[step].length; cue++) {
                long allowed = times[sources[step][cue]] + waits[step][cue];
                if (allowed > time) {
                    time = allowed;
                    cause = sources[step][cue];
                }
            }
            for (int point : steps[step]) {
                times[point] = time;
                causes[point] = cause;
                if (point < origin) {
                    int task = WorkplaceModel.taskOf(point);
                    int end = WorkplaceModel.end(task);
                    times[end] = time + durations[task];
                    if (times[end] > makespan) {
                        makespan = times[end];
                        lastEnd = end;
                    }
                }
            }
        }
        return makespan;
    }

    /** In the last run. */
    boolean breaks(Lag lag) {
        return times[lag.to()] < times[lag.from()] + lag.min();
    }

    /** Visits the tasks whose durations added up to the last run's makespan. */
    void criticalChain(IntConsumer task) {
        for (int point = lastEnd; point != NONE && point != origin; point = causes[beginning(point)]) {
            if (times[point] > times[beginning(point)]) {
                task.accept(WorkplaceModel.taskOf(point));
            }
        }
    }

    private int beginning(int point) {
        return point < origin ? WorkplaceModel.start(WorkplaceModel.taskOf(point)) : point;
    }
}
