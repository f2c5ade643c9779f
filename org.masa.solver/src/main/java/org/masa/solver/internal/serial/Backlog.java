package org.masa.solver.internal.serial;

import java.util.Arrays;

/** The jobs that a state has left, and how much of them the next load must take so that the rest can fit. */
final class Backlog {
    /** In rising order, by the numbers of one side. */
    final int[] jobs;

    int size;
    int firstDeadline;

    private final Side side;
    private final long cycleTime;
    private final int[] deadlines;
    private final long[] workByDeadline;
    private final long[][] weights;
    private final long[] capacities;
    private final long[] totals;
    private final long[] neededWeights;
    private final int[] pressingDeadlines;
    private final long[] neededWork;
    private int pressing;
    private long work;

    Backlog(Question question, int end) {
        side = question.sides[end];
        cycleTime = question.cycleTime;
        deadlines = question.deadlines[end];
        jobs = new int[side.size];
        workByDeadline = new long[question.stations.count];
        pressingDeadlines = new int[workByDeadline.length];
        neededWork = new long[workByDeadline.length];
        weights = new long[question.measures.size()][];
        capacities = new long[weights.length];
        totals = new long[weights.length];
        neededWeights = new long[weights.length];
        for (int index = 0; index < weights.length; index++) {
            weights[index] = side.own(question.measures.get(index).weights());
            capacities[index] = question.measures.get(index).capacity();
        }
    }

    void read(long[] state) {
        int count = 0;
        for (int job = 0; job < jobs.length; job++) {
            jobs[count] = job;
            count += (int) (state[side.jobOf[job] >> 6] >>> side.jobOf[job]) & 1;
        }
        size = count;
        work = 0;
        firstDeadline = Integer.MAX_VALUE;
        Arrays.fill(workByDeadline, 0);
        for (int at = 0; at < count; at++) {
            int job = jobs[at];
            work += side.leastTimes[job];
            workByDeadline[deadlines[job]] += side.leastTimes[job];
            firstDeadline = Math.min(firstDeadline, deadlines[job]);
        }
        for (int index = 0; index < weights.length; index++) {
            totals[index] = sum(weights[index], jobs, count);
        }
    }

    /** Sets the needs for a load in a station after which so many more can be staffed. Returns its least work. */
    long require(int station, int later) {
        for (int index = 0; index < weights.length; index++) {
            neededWeights[index] = totals[index] - later * capacities[index];
            if (neededWeights[index] > capacities[index]) {
                return Kind.CANNOT;
            }
        }
        long least = Math.max(0, work - later * cycleTime);
        long excess = cycleTime;
        pressing = 0;
        for (int deadline = station; deadline < station + later; deadline++) {
            excess += workByDeadline[deadline] - cycleTime;
            if (excess > 0 && (pressing == 0 || excess > neededWork[pressing - 1])) {
                pressingDeadlines[pressing] = deadline;
                neededWork[pressing++] = excess;
                least = Math.max(least, excess);
            }
        }
        return least;
    }

    boolean isRelievedBy(int[] load, int count) {
        for (int index = 0; index < weights.length; index++) {
            if (neededWeights[index] > 0 && sum(weights[index], load, count) < neededWeights[index]) {
                return false;
            }
        }
        for (int index = 0; index < pressing; index++) {
            long done = 0;
            for (int at = 0; at < count; at++) {
                done += deadlines[load[at]] <= pressingDeadlines[index] ? side.leastTimes[load[at]] : 0;
            }
            if (done < neededWork[index]) {
                return false;
            }
        }
        return true;
    }

    private static long sum(long[] weights, int[] jobs, int count) {
        long sum = 0;
        for (int at = 0; at < count; at++) {
            sum += weights[jobs[at]];
        }
        return sum;
    }
}
