package org.masa.solver.internal.bound;

import java.util.Arrays;
import java.util.List;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;

/**
 * The bound from the amount of work. For any weights w, a crew R does at most C·Σ w·R of weighted work in a time C, and
 * each task costs at least its cheapest weighted time. Every choice of weights gives a valid bound; a search finds good ones.
 */
public final class Workload {
    private static final int SWEEPS = 3;
    private static final int MOST_TYPES_FOR_GROUPS = 4;
    private static final double TINY_WEIGHT = 1e-9;
    private static final double NEGLIGIBLE_WEIGHT = 1e-7;
    /** Far above the rounding error of a sum over all tasks, so that rounding up stays below the truth. */
    private static final double SAFETY = 1 - 1e-10;

    private final double[] weights;
    private final double time;

    /** Each task must have a mode of a type that the crew has. */
    public Workload(List<Mode[]> tasks, Crew crew) {
        weights = new Search(tasks, crew).run();
        double work = 0;
        for (Mode[] modes : tasks) {
            double cheapest = Double.POSITIVE_INFINITY;
            for (Mode mode : modes) {
                if (crew.has(mode.type())) {
                    cheapest = Math.min(cheapest, weights[mode.type()] * (double) mode.shortest());
                }
            }
            work += cheapest;
        }
        double capacity = 0;
        for (int type = 0; type < weights.length; type++) {
            capacity += weights[type] * crew.get(type);
        }
        time = capacity > 0 ? work / capacity : 0;
    }

    /** The bound before rounding, for estimates. */
    public double time() {
        return time;
    }

    /** No schedule by this crew is shorter. */
    public long bound() {
        return (long) Math.ceil(time * SAFETY);
    }

    /** From 0 to 1. More agents of a type that the crew has, with the weight 0, leave this bound as it is. */
    public double weight(int type) {
        return weights[type];
    }

    /** Scales one group of weights after another by its best factor. */
    private static final class Search {
        private final List<Mode[]> tasks;
        private final Crew crew;
        private final int[] present;
        private final double[] weights;
        private final boolean[] inGroup;
        private final double[] inside;
        private final double[] outside;
        private final double[] factors;

        Search(List<Mode[]> tasks, Crew crew) {
            this.tasks = tasks;
            this.crew = crew;
            weights = new double[crew.typeCount()];
            int[] types = new int[weights.length];
            int count = 0;
            for (int type = 0; type < weights.length; type++) {
                if (crew.has(type)) {
                    weights[type] = 1;
                    types[count++] = type;
                }
            }
            present = Arrays.copyOf(types, count);
            inGroup = new boolean[weights.length];
            inside = new double[tasks.size()];
            outside = new double[tasks.size()];
            factors = new double[tasks.size() + 2];
        }

        double[] run() {
            boolean groups = present.length <= MOST_TYPES_FOR_GROUPS;
            int choices = groups ? (1 << Math.max(0, present.length - 1)) - 1 : present.length;
            double best = 0;
            for (int sweep = 0; sweep < (choices == 1 ? 1 : SWEEPS); sweep++) {
                double before = best;
                for (int choice = 0; choice < choices; choice++) {
                    for (int i = 0; i < present.length; i++) {
                        inGroup[present[i]] = groups ? ((choice + 1) >> i & 1) == 1 : i == choice;
                    }
                    best = scaleGroup();
                }
                if (best <= before * 1.001) {
                    break;
                }
            }
            for (int type : present) {
                weights[type] = weights[type] < NEGLIGIBLE_WEIGHT ? 0 : weights[type];
            }
            return weights;
        }

        private double scaleGroup() {
            int count = splitTasks();
            double groupCapacity = 0;
            double otherCapacity = 0;
            for (int type : present) {
                groupCapacity += inGroup[type] ? weights[type] * crew.get(type) : 0;
                otherCapacity += inGroup[type] ? 0 : weights[type] * crew.get(type);
            }
            // The ratio rises and then falls with the factor, and turns only where a task changes sides.
            int low = 0;
            int high = count - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                double probe = (factors[middle] + factors[middle + 1]) / 2;
                double groupWork = 0;
                double otherWork = 0;
                for (int task = 0; task < inside.length; task++) {
                    if (inside[task] * probe < outside[task]) {
                        groupWork += inside[task];
                    } else {
                        otherWork += outside[task];
                    }
                }
                if (groupWork * otherCapacity > otherWork * groupCapacity) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            double factor = factors[low];
            double work = 0;
            for (int task = 0; task < inside.length; task++) {
                work += Math.min(inside[task] * factor, outside[task]);
            }
            rescale(factor);
            return work / (factor * groupCapacity + otherCapacity);
        }

        /** Fills in each task's cheapest time inside and outside the group, and the sorted factors at which they tie. */
        private int splitTasks() {
            int count = 0;
            factors[count++] = TINY_WEIGHT;
            factors[count++] = 1 / TINY_WEIGHT;
            for (int task = 0; task < inside.length; task++) {
                double in = Double.POSITIVE_INFINITY;
                double out = Double.POSITIVE_INFINITY;
                for (Mode mode : tasks.get(task)) {
                    double cost = crew.has(mode.type())
                            ? weights[mode.type()] * (double) mode.shortest()
                            : Double.POSITIVE_INFINITY;
                    if (inGroup[mode.type()]) {
                        in = cost < in ? cost : in;
                    } else {
                        out = cost < out ? cost : out;
                    }
                }
                inside[task] = in;
                outside[task] = out;
                if (out / in > 0 && out / in < Double.POSITIVE_INFINITY) {
                    factors[count++] = out / in;
                }
            }
            Arrays.sort(factors, 0, count);
            return count;
        }

        private void rescale(double factor) {
            double largest = 0;
            for (int type : present) {
                weights[type] *= inGroup[type] ? factor : 1;
                largest = Math.max(largest, weights[type]);
            }
            for (int type : present) {
                weights[type] = Math.max(TINY_WEIGHT, weights[type] / largest);
            }
        }
    }
}
