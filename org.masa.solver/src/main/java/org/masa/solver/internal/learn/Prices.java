package org.masa.solver.internal.learn;

import java.util.Arrays;
import org.masa.solver.internal.model.Mode;

/**
 * Looks for the weights on types and cliques together that give the highest workload bound. They beat weights on types
 * alone where the quick agents are also those who keep others out. In each round every task takes its cheapest mode, and
 * what is then overloaded gets dearer.
 */
final class Prices {
    private static final int ROUNDS = 300;

    /** The rise of a weight is at most {@code RISE / (RISE + round ^ CALMING)}, as a logarithm. */
    private static final double RISE = 3;

    private static final double CALMING = 0.7;

    private final Resources resources;
    private final Encoding.Way[][] ways;

    /** By resource: how long it was busy, on average over the later rounds. */
    private final double[] meanBusy;

    private double[] best;
    private double bestTime;

    Prices(Resources resources, Encoding.Way[][] ways, Work work) {
        this.resources = resources;
        this.ways = ways;
        meanBusy = new double[resources.capacities.length];
        double[] weights =
                Arrays.stream(resources.capacities).mapToDouble(Integer::signum).toArray();
        best = weights;
        for (int round = 1; round <= ROUNDS; round++) {
            weights = next(weights, round);
        }
        work.add(ROUNDS * (resources.size() + 8L * weights.length));
    }

    private double[] next(double[] weights, int round) {
        double[] busy = new double[weights.length];
        for (Encoding.Way[] options : ways) {
            resources.occupy(cheapest(options, weights), busy);
        }
        double supply = resources.supply(weights);
        double time = 0;
        for (int resource = 0; resource < weights.length; resource++) {
            time += weights[resource] * resources.capacities[resource] * busy[resource] / supply;
            meanBusy[resource] += 2 * round > ROUNDS ? 2 * busy[resource] / ROUNDS : 0;
        }
        if (time > bestTime) {
            bestTime = time;
            best = weights;
        }
        double rise = RISE / (RISE + Math.pow(round, CALMING));
        double[] next = new double[weights.length];
        for (int resource = 0; resource < weights.length; resource++) {
            double overload = Math.min(1, busy[resource] / Math.max(time, Double.MIN_NORMAL) - 1);
            next[resource] = weights[resource] / supply * Math.exp(rise * overload);
        }
        return next;
    }

    private Mode cheapest(Encoding.Way[] options, double[] weights) {
        Mode cheapest = options[0].mode();
        double least = Double.POSITIVE_INFINITY;
        for (Encoding.Way way : options) {
            double cost =
                    resources.weigh(way.mode(), weights) * (double) way.mode().shortest();
            if (cost < least) {
                least = cost;
                cheapest = way.mode();
            }
        }
        return cheapest;
    }

    /** By resource. */
    double[] weights() {
        return best;
    }

    /** The bound that those weights give, as an estimate. */
    double time() {
        return bestTime;
    }

    /** For about how long a resource is busy when the tasks share out the work as these weights suggest. */
    double busy(int resource) {
        return meanBusy[resource];
    }
}
