package org.masa.solver.internal.serial;

import java.util.Arrays;

/**
 * Guesses what each job will cost with the unlike agents that are left. The fastest one seldom gets it, since that
 * agent must also do the jobs around it, so the guess leans on the neighbours' times and on the other agents' too. It
 * only steers.
 */
final class Forecast {
    /** A neighbour counts for at most this share of the cycle time: a slower one just goes to another agent. */
    private static final double MOST_FOR_NEIGHBOUR = 0.3;

    private static final double LEAST_COST = 0.01;
    private static final double LEAST_EASE = 1e-6;

    /** By kind and job: the inverse square of the guessed cost, which adds up to a soft minimum. */
    private final double[][] ease;

    private final double[] totalEase;
    private final double scale;

    Forecast(Question question, Side side, Rates rates, double neighbourShare) {
        int[] agents = question.agents();
        double cycleTime = (double) question.positiveCycleTime();
        ease = new double[agents.length][side.size];
        totalEase = new double[side.size];
        for (int kind = 0; kind < agents.length; kind++) {
            long[] times = side.times[kind];
            for (int job = 0; job < side.size; job++) {
                double around = meanTime(side.predecessors[job], times, cycleTime)
                        + meanTime(side.successors[job], times, cycleTime);
                double cost =
                        rates.of(kind) * (LEAST_COST + ((double) times[job] + neighbourShare * around) / cycleTime);
                ease[kind][job] = times[job] > question.cycleTime ? 0 : 1 / (cost * cost);
                totalEase[job] += ease[kind][job];
            }
        }
        double total = 0;
        for (double sum : totalEase) {
            total += 1 / Math.sqrt(sum);
        }
        int staffable = question.stations.staffable(agents, question.stations.count, question.maxCost, 0);
        scale = rates.earnings(agents, staffable, question.maxCost) / total;
    }

    private static double meanTime(int[] neighbours, long[] times, double cycleTime) {
        double sum = 0;
        for (int job : neighbours) {
            sum += Math.min(MOST_FOR_NEIGHBOUR * cycleTime, (double) times[job]);
        }
        return neighbours.length == 0 ? 0 : sum / neighbours.length;
    }

    void read(int[] agents) {
        Arrays.fill(totalEase, 0);
        for (int kind = 0; kind < agents.length; kind++) {
            for (int job = 0; job < totalEase.length && agents[kind] > 0; job++) {
                totalEase[job] += ease[kind][job];
            }
        }
    }

    /** In the unit of the rates, once an agent of a kind has been placed. Some agent that is left must be able to do it. */
    double cost(int job, int kind, int[] agents) {
        double sum = Math.max(LEAST_EASE, totalEase[job] - (agents[kind] == 0 ? ease[kind][job] : 0));
        return scale / Math.sqrt(sum);
    }
}
