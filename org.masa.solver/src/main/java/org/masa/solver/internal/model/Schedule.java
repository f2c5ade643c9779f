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
        this(workplace.typeCount(), modes, starts, ends);
    }

    /** For a {@link BalanceModel}, the modes say which tasks are here, in the order of their numbers. */
    public Schedule(int typeCount, Mode[] modes, long[] starts, long[] ends) {
        this.modes = modes;
        this.starts = starts;
        this.ends = ends;
        long latest = 0;
        for (long end : ends) {
            latest = Math.max(latest, end);
        }
        this.makespan = latest;
        this.crew = peak(typeCount);
    }

    Schedule withModes(Mode[] others) {
        return new Schedule(crew.typeCount(), others, starts, ends);
    }

    public int size() {
        return modes.length;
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

    public boolean hasSameTimes(Schedule other) {
        return Arrays.equals(starts, other.starts) && Arrays.equals(ends, other.ends);
    }

    public int[] tasksByStart() {
        return Sorting.indexesBy(starts);
    }

    /**
     * For each task, its agents in the order of its demand, each as a number from 0 among those of its type. Giving each
     * task, in order of start, the first free agents needs no more than ever work at once.
     */
    public int[][] agents() {
        long[][] freeAt = new long[crew.typeCount()][];
        for (int type = 0; type < freeAt.length; type++) {
            freeAt[type] = new long[crew.get(type)];
        }
        int[][] agents = new int[modes.length][];
        for (int task : tasksByStart()) {
            Demand demand = modes[task].demand();
            boolean takesTime = ends[task] > starts[task];
            agents[task] = new int[demand.size()];
            for (int kind = 0, member = 0; kind < demand.kinds(); kind++) {
                long[] free = freeAt[demand.type(kind)];
                for (int agent = 0, missing = demand.count(kind); missing > 0; agent++) {
                    if (!takesTime || free[agent] <= starts[task]) {
                        free[agent] = takesTime ? ends[task] : free[agent];
                        agents[task][member++] = agent;
                        missing--;
                    }
                }
            }
        }
        return agents;
    }

    /** A task of zero time holds nobody, but needs its agents in the crew. */
    private Crew peak(int typeCount) {
        int[] busy = new int[typeCount];
        int[] peak = new int[typeCount];
        int[] byEnd = Sorting.indexesBy(ends);
        int ended = 0;
        for (int task : tasksByStart()) {
            for (; ended < byEnd.length && ends[byEnd[ended]] <= starts[task]; ended++) {
                hold(byEnd[ended], -1, busy);
            }
            hold(task, 1, busy);
            Demand demand = modes[task].demand();
            for (int kind = 0; kind < demand.kinds(); kind++) {
                int type = demand.type(kind);
                peak[type] = Math.max(peak[type], Math.max(busy[type], demand.count(kind)));
            }
        }
        return Crew.of(peak);
    }

    private void hold(int task, int sign, int[] busy) {
        Demand demand = modes[task].demand();
        for (int kind = 0; kind < demand.kinds() && ends[task] > starts[task]; kind++) {
            busy[demand.type(kind)] += sign * demand.count(kind);
        }
    }
}
