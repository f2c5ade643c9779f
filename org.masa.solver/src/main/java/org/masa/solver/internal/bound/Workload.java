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
    static final double SAFETY = 1 - 1e-10;

    private final double[] weights;
    private final double time;

    /** Each task must have a mode that the crew can work. */
    public Workload(List<Mode[]> tasks, Crew crew) {
        weights = new Search(tasks, crew).run();
        double work = 0;
        for (Mode[] modes : tasks) {
            double cheapest = Double.POSITIVE_INFINITY;
            for (Mode mode : modes) {
                if (mode.fitsIn(crew)) {
                    cheapest = Math.min(cheapest, mode.demand().weigh(weights) * (double) mode.shortest());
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

    /** From 0 to 1. More agents of a type with the weight 0 leave this bound as it is, unless they open a mode. */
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
        /** A task costs the least of {@code inside * factor + outside} over its entries, which end at {@code ends}. */
        private final int[] ends;

        private final double[] inside;
        private final double[] outside;
        private double[] factors;
        private double groupWork;
        private double otherWork;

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
            int modes = 0;
            for (Mode[] options : tasks) {
                modes += options.length;
            }
            ends = new int[tasks.size()];
            inside = new double[modes];
            outside = new double[modes];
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
                splitWork((factors[middle] + factors[middle + 1]) / 2);
                if (groupWork * otherCapacity > otherWork * groupCapacity) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            double factor = factors[low];
            splitWork(factor);
            rescale(factor);
            return (factor * groupWork + otherWork) / (factor * groupCapacity + otherCapacity);
        }

        /** Adds up the work inside and outside the group, with each task in its cheapest mode at this factor. */
        private void splitWork(double factor) {
            groupWork = 0;
            otherWork = 0;
            for (int task = 0, entry = 0; task < ends.length; task++) {
                int best = entry;
                for (entry++; entry < ends[task]; entry++) {
                    best = inside[entry] * factor + outside[entry] < inside[best] * factor + outside[best]
                            ? entry
                            : best;
                }
                groupWork += inside[best];
                otherWork += outside[best];
            }
        }

        /** Fills in the entries of each task, and the sorted factors at which two of them tie. */
        private int splitTasks() {
            int count = 0;
            factors[count++] = TINY_WEIGHT;
            factors[count++] = 1 / TINY_WEIGHT;
            for (int task = 0, first = 0; task < ends.length; first = ends[task++]) {
                ends[task] = first;
                for (Mode mode : tasks.get(task)) {
                    if (mode.fitsIn(crew)) {
                        enter(mode, first, task);
                    }
                }
                for (int a = first; a < ends[task]; a++) {
                    for (int b = first; b < a; b++) {
                        double tie = (outside[b] - outside[a]) / (inside[a] - inside[b]);
                        if (tie > 0 && tie < Double.POSITIVE_INFINITY) {
                            factors = count < factors.length ? factors : Arrays.copyOf(factors, 2 * count);
                            factors[count++] = tie;
                        }
                    }
                }
            }
            Arrays.sort(factors, 0, count);
            return count;
        }

        /** Of two modes, one that costs no less at every factor needs no entry. */
        private void enter(Mode mode, int first, int task) {
            double in = 0;
            double out = 0;
            for (int kind = 0; kind < mode.demand().kinds(); kind++) {
                int type = mode.demand().type(kind);
                double cost = weights[type] * mode.demand().count(kind) * (double) mode.shortest();
                in += inGroup[type] ? cost : 0;
                out += inGroup[type] ? 0 : cost;
            }
            int entry = first;
            while (entry < ends[task] && (in > inside[entry] || out > outside[entry])) {
                if (in >= inside[entry] && out >= outside[entry]) {
                    return;
                }
                entry++;
            }
            inside[entry] = in;
            outside[entry] = out;
            ends[task] = Math.max(ends[task], entry + 1);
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
