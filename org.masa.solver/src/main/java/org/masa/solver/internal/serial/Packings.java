package org.masa.solver.internal.serial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps the measures from {@link PackingProgram}, and decides when another is worth its cost. Safe to share. */
final class Packings {
    /** Lines that take fewer steps are solved without. */
    private static final long LEAST_STEPS = 100_000;

    private static final int MOST_JOBS_PER_STATION = 5;

    private final SerialLine line;
    private final long work;
    private final TreeMap<Long, Measure> byCycleTime = new TreeMap<>();
    /** By cycle time, the steps that the last try was allowed; the most there are once it has finished. */
    private final Map<Long, Long> allowed = new HashMap<>();

    private long spent;

    Packings(SerialLine line) {
        this.line = line;
        work = new Measure(line.leastTimes, 1).total();
    }

    /** A measure holds for every shorter cycle time too. */
    synchronized List<Measure> known(long cycleTime) {
        Map.Entry<Long, Measure> nearest = byCycleTime.ceilingEntry(cycleTime);
        return nearest == null ? List.of() : List.of(nearest.getValue());
    }

    /** Takes no more steps than the asker has had so far. Returns whether there is a new measure. */
    boolean improve(long cycleTime, long stepsSoFar, Effort effort) {
        long steps = claim(cycleTime, stepsSoFar);
        if (steps == 0) {
            return false;
        }
        long before = effort.steps;
        Measure measure = new PackingProgram(line.leastTimes, cycleTime, effort).solve(steps);
        return keep(cycleTime, measure, effort.steps - before, steps);
    }

    /** With many jobs to a station, the sum of the times is as good a bound. */
    private synchronized long claim(long cycleTime, long stepsSoFar) {
        long steps = stepsSoFar - spent;
        if (line.kinds.length > 1
                || cycleTime == 0
                || line.jobs * cycleTime > MOST_JOBS_PER_STATION * work
                || steps < Math.max(LEAST_STEPS, spent / 4)
                || steps / 4 < allowed.getOrDefault(cycleTime, 0L)) {
            return 0;
        }
        allowed.put(cycleTime, steps);
        return steps;
    }

    private synchronized boolean keep(long cycleTime, Measure measure, long used, long steps) {
        spent += used;
        if (used < steps) {
            allowed.put(cycleTime, Long.MAX_VALUE);
        }
        boolean isStronger = measure.stations() * (double) cycleTime > (double) work;
        if (isStronger) {
            byCycleTime.put(cycleTime, measure);
        }
        return isStronger;
    }
}
