package org.masa.solver.internal.serial;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.Sorting;

/**
 * The workload bound for unlike agents. At any rates for their time, the jobs that are left cost at least what the
 * cheapest agent that is left would charge, and the agents can earn no more than a cycle time each.
 */
final class Rates {
    private static final int ROUNDS = 60;
    /** Far more than the rounding error of the sums. */
    static final double MARGIN = 1e-9;

    private final Question question;
    private final Kind[] kinds;
    private final double[] rates;
    private final int[] cheapestKind;
    private final double[] cheapest;
    private final double[] secondCheapest;
    /** How many of each kind the last {@link #earnings} counted. */
    private final double[] hired;

    private int[] byRate;
    private int[] byRatePerPrice;

    /** The blend goes from equal rates at 0 to those with the strongest bound for the whole line at 1. */
    Rates(Question question, double blend, Effort effort) {
        this.question = question;
        kinds = question.line.kinds;
        rates = new double[kinds.length];
        hired = new double[kinds.length];
        cheapestKind = new int[question.line.jobs];
        cheapest = new double[cheapestKind.length];
        secondCheapest = new double[cheapestKind.length];
        double[] best = strongest(effort);
        for (int kind = 0; kind < kinds.length; kind++) {
            rates[kind] = StrictMath.pow(best[kind], blend);
        }
        byRate = bestFirst(false);
        byRatePerPrice = bestFirst(true);
    }

    /** Raises the rates of the kinds that would get more work than they can do. */
    private double[] strongest(Effort effort) {
        Side side = question.sides[0];
        int[] all = IntStream.range(0, side.size).toArray();
        int[] agents = question.agents();
        int staffable = question.stations.staffable(agents, question.stations.count, question.maxCost, 0);
        Arrays.fill(rates, 1);
        double[] best = rates.clone();
        double bestRatio = 0;
        for (int round = 0; round < ROUNDS && !effort.isOver(); round++) {
            byRate = bestFirst(false);
            byRatePerPrice = bestFirst(true);
            quote(side, all, all.length, agents);
            double[] work = new double[kinds.length];
            double cost = 0;
            for (int job : all) {
                work[cheapestKind[job]] += (double) side.times[cheapestKind[job]][job];
                cost += cheapest[job];
            }
            double ratio = cost / earnings(agents, staffable, question.maxCost);
            if (ratio > bestRatio) {
                bestRatio = ratio;
                best = rates.clone();
            }
            for (int kind = 0; kind < kinds.length; kind++) {
                double able = ratio * hired[kind] * (double) question.cycleTime;
                rates[kind] *= 1 + (work[kind] - able) / (work[kind] + able + 1) * 4 / (round + 8);
            }
            effort.spend((long) kinds.length * side.size / 8);
        }
        return best;
    }

    private int[] bestFirst(boolean perPrice) {
        long[] keys = new long[kinds.length];
        for (int kind = 0; kind < keys.length; kind++) {
            keys[kind] = -Double.doubleToLongBits(perPrice ? rates[kind] / (double) price(kind) : rates[kind]);
        }
        return Sorting.indexesBy(keys);
    }

    double of(int kind) {
        return rates[kind];
    }

    /** With the least that opening any station costs. */
    private long price(int kind) {
        return kinds[kind].price() + question.stations.leastOpening(1, 0);
    }

    /** Finds the two cheapest kinds for each job, among those that have agents. */
    void quote(Side side, int[] left, int count, int[] agents) {
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
        Arrays.fill(secondCheapest, Double.POSITIVE_INFINITY);
        for (int kind = 0; kind < kinds.length; kind++) {
            long[] times = side.times[kind];
            for (int at = 0; at < count && agents[kind] > 0; at++) {
                int job = left[at];
                double cost = rates[kind] * (double) times[job];
                if (times[job] > question.cycleTime || cost >= secondCheapest[job]) {
                    continue;
                }
                if (cost < cheapest[job]) {
                    secondCheapest[job] = cheapest[job];
                    cheapest[job] = cost;
                    cheapestKind[job] = kind;
                } else {
                    secondCheapest[job] = cost;
                }
            }
        }
    }

    /** What a job costs once at most one kind has run out since the quote; infinite if nobody can do it. */
    double cost(int job, int[] agents) {
        return agents[cheapestKind[job]] > 0 ? cheapest[job] : secondCheapest[job];
    }

    /** No less than these agents can earn in so many stations, or for so much money. */
    double earnings(int[] agents, int stations, long money) {
        double forStations = hire(byRate, agents, stations, false);
        double most = question.maxCost == 0 ? forStations : hire(byRatePerPrice, agents, (double) money, true);
        if (most > forStations) {
            most = hire(byRate, agents, stations, false);
        }
        return most * (double) question.cycleTime * (1 + MARGIN) + MARGIN;
    }

    private double hire(int[] order, int[] agents, double means, boolean byPrice) {
        double left = means;
        double sum = 0;
        for (int kind : order) {
            double each = byPrice ? (double) price(kind) : 1;
            hired[kind] = each * agents[kind] <= left ? agents[kind] : left / each;
            left = Math.max(0, left - each * hired[kind]);
            sum += rates[kind] * hired[kind];
        }
        return sum;
    }
}
