package org.masa.solver.internal.model;

import java.util.Arrays;

/** A mode, a start and an end for each task of one workplace, in steps. Agents get their names later. Immutable. */
public final class Schedule {
    private final Mode[] modes;
    private final long[] starts;
    private final long[] ends;
    private final long makespan;
    private final Crew crew;

    /** Takes over the arrays. */
    public Schedule(WorkplaceModel workplace, Mode[] modes, long[] starts, long[] ends) {
        this.modes = modes;
        this.starts = starts;
        this.ends = ends;
        long latest = 0;
        for (long end : ends) {
            latest = Math.max(latest, end);
        }
        this.makespan = latest;
        int[] needed = new int[workplace.typeCount()];
        int[] agents = colour(modes, starts, ends, needed.length);
        for (int task = 0; task < modes.length; task++) {
            needed[modes[task].type()] = Math.max(needed[modes[task].type()], agents[task] + 1);
        }
        this.crew = Crew.of(needed);
    }

    public Mode mode(int task) {
        return modes[task];
    }

    public long start(int task) {
        return starts[task];
    }

    public long end(int task) {
        return ends[task];
    }

    public long makespan() {
        return makespan;
    }

    /** The smallest crew that can work this schedule. */
    public Crew crew() {
        return crew;
    }

    /** For each task, the number from 0 of its agent among those of its type. */
    public int[] agents() {
        return colour(modes, starts, ends, crew.typeCount());
    }

    public int[] tasksByStart() {
        return Sorting.indexesBy(starts);
    }

    /** Giving each task, in order of start, the first free agent needs no more agents than ever work at once. */
    private static int[] colour(Mode[] modes, long[] starts, long[] ends, int typeCount) {
        long[][] freeAt = new long[typeCount][0];
        int[] agents = new int[modes.length];
        for (int task : Sorting.indexesBy(starts)) {
            if (ends[task] > starts[task]) {
                int type = modes[task].type();
                int agent = 0;
                while (agent < freeAt[type].length && freeAt[type][agent] > starts[task]) {
                    agent++;
                }
                if (agent == freeAt[type].length) {
                    freeAt[type] = Arrays.copyOf(freeAt[type], 2 * agent + 4);
                }
                freeAt[type][agent] = ends[task];
                agents[task] = agent;
            }
        }
        return agents;
    }
}
