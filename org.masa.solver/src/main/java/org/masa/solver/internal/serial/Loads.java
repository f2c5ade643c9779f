package org.masa.solver.internal.serial;

import java.util.Arrays;

/** Lists the loads of one station that no further job fits into, and that no swap by Jackson's rule improves. */
final class Loads {
    /** Receives the loads. */
    interface Sink {
        void accept(int[] jobs, int count, double value);

        /** Loads of less value are of no interest. */
        double leastValue();
    }

    /** The jobs that the load must hold, of those that are left. */
    final boolean[] isDue;

    private final Side side;
    private final long cycleTime;
    private final Effort effort;
    private final Sink sink;
    private final Reach reach;
    private final int[] candidates;
    private final int[] rankOf;
    /** The longest chain of jobs that a job brings into the load; -1 for one that is done. */
    private final long[] chains;

    private final int[] waiting;
    private final int[] rivalsIn;
    /** The candidates outside the load that wait for no other job. */
    private final long[] ready;

    private final int[] load;
    private long[] times = new long[0];
    private double[] values = new double[0];
    private int firstWord;
    private int words;
    private int size;
    private int missing;
    private double leastValue;
    private long tabulateAt;

    Loads(Side side, long cycleTime, Effort effort, Sink sink) {
        this.side = side;
        this.cycleTime = cycleTime;
        this.effort = effort;
        this.sink = sink;
        reach = new Reach(side.size, cycleTime, side.times.length > 1);
        isDue = new boolean[side.size];
        candidates = new int[side.size];
        rankOf = new int[side.size];
        chains = new long[side.size];
        waiting = new int[side.size];
        rivalsIn = new int[side.size];
        ready = new long[Bits.words(side.size)];
        load = new int[side.size];
    }

    /**
     * Ends early if the effort runs out.
     *
     * @param left the jobs that are not done, in rising order
     * @param timeOf {@link Kind#CANNOT} for a job that may not be here
     */
    void list(int[] left, int count, long[] timeOf, double[] valueOf, long maxIdle) {
        times = timeOf;
        values = valueOf;
        int found = findCandidates(left, count);
        if (found >= 0) {
            firstWord = found == 0 ? 0 : candidates[0] >> 6;
            words = found == 0 ? 0 : (candidates[found - 1] >> 6) + 1;
            reach.start(candidates, found, times, values);
            tabulateAt = effort.steps + reach.tableSteps();
            leastValue = sink.leastValue();
            extend(firstWord << 6, cycleTime, maxIdle, 0);
        }
    }

    /** Returns how many jobs could be in a load, or -1 if one that is due could not. */
    private int findCandidates(int[] left, int count) {
        Arrays.fill(chains, -1);
        Arrays.fill(ready, 0);
        Arrays.fill(waiting, Integer.MAX_VALUE);
        missing = 0;
        int found = 0;
        for (int at = 0; at < count; at++) {
            int job = left[at];
            long longest = 0;
            int open = 0;
            int[] predecessors = side.predecessors[job];
            for (int i = 0; i < predecessors.length && longest + times[job] <= cycleTime; i++) {
                long chain = chains[predecessors[i]];
                open += chain >= 0 ? 1 : 0;
                longest = Math.max(longest, chain);
            }
            chains[job] = Math.min(Kind.CANNOT, longest + times[job]);
            if (chains[job] <= cycleTime) {
                waiting[job] = open;
                rankOf[job] = found;
                candidates[found++] = job;
                missing += isDue[job] ? 1 : 0;
                ready[job >> 6] |= open == 0 ? 1L << job : 0;
            } else if (isDue[job]) {
                return -1;
            }
        }
        return found;
    }

    /** Jobs join in rising order. Each one that is passed over limits the idle time with which the load may end. */
    private void extend(int from, long room, long mostIdle, double value) {
        long maxIdle = mostIdle;
        for (int job = Bits.next(ready, from, words); job >= 0; job = Bits.next(ready, job + 1, words)) {
            long time = times[job];
            if (time <= room && rivalsIn[job] == 0) {
                if (!step() || !reach.allows(rankOf[job], room, maxIdle, leastValue - value)) {
                    return;
                }
                long idle = Math.min(maxIdle, swapGap(job, job) - 1);
                if (idle >= 0) {
                    move(job, 1);
                    extend(job + 1, room - time, idle, value + values[job]);
                    move(job, -1);
                }
                maxIdle = side.rivals[job].length == 0 ? Math.min(maxIdle, time - 1) : maxIdle;
            }
            if (isDue[job] || maxIdle < 0) {
                return;
            }
        }
        if (room <= maxIdle && missing == 0 && value >= leastValue && !isDominated(room)) {
            sink.accept(load, size, value);
            leastValue = sink.leastValue();
        }
    }

    private boolean step() {
        if (effort.steps >= tabulateAt) {
            tabulateAt = Long.MAX_VALUE;
            reach.tabulate();
            effort.spend(reach.tableSteps());
        }
        return effort.step();
    }

    /** Into the load with 1, and out again with -1. */
    private void move(int job, int change) {
        load[change > 0 ? size++ : --size] = job;
        missing -= isDue[job] ? change : 0;
        Bits.flip(ready, job);
        for (int next : side.successors[job]) {
            int before = waiting[next];
            waiting[next] = before - change;
            if (before == 0 || before == change) {
                Bits.flip(ready, next);
            }
        }
        for (int rival : side.rivals[job]) {
            rivalsIn[rival] += change;
        }
    }

    private boolean isDominated(long idle) {
        for (int at = 0; at < size; at++) {
            if (swapGap(load[at], (words << 6) - 1) <= idle) {
                return true;
            }
        }
        return false;
    }

    /** The least extra time of a ready job, with a number up to the last, that is better to have done than this one. */
    private long swapGap(int job, int last) {
        long least = Kind.CANNOT;
        long[] dominators = side.dominators[job];
        for (int word = firstWord; word <= last >> 6; word++) {
            long bits = dominators[word] & ready[word] & (word < last >> 6 ? -1L : -1L >>> (63 - (last & 63)));
            for (; bits != 0; bits &= bits - 1) {
                least = Math.min(least, times[word << 6 | Long.numberOfTrailingZeros(bits)]);
            }
        }
        return least - times[job];
    }
}
