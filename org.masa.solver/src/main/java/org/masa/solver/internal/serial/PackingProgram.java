package org.masa.solver.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The linear relaxation of bin packing, by Gilmore and Gomory's column generation. Its prices make the strongest
 * measure that there is. Their capacity is found in whole numbers, so rounding in the simplex method cannot make it wrong.
 */
final class PackingProgram {
    /** Longer cycle times are scaled down, with all times rounded down, so that what fits still does. */
    private static final int MOST_ROOM = 2_000;

    private static final int MOST_SIZES = 400;
    private static final int PIVOTS_PER_SIZE = 30;
    private static final double UNIT = 1 << 24;
    private static final double TINY = 1e-7;
    private static final int CELLS_PER_STEP = 32;

    private final int room;
    /** Of each job, among the sizes; -1 if it rounds to nothing. */
    private final int[] sizeOf;

    private final int[] sizes;
    private final int[] counts;
    private final double[][] inverse;
    private final double[] amounts;
    private final double[] prices;
    private final Effort effort;

    /** The cycle time is positive, and no shorter than any job. */
    PackingProgram(long[] times, long cycleTime, Effort effort) {
        this.effort = effort;
        int scale = (int) Math.min(cycleTime, MOST_ROOM);
        while (scaled(times, cycleTime, scale).distinct().count() > MOST_SIZES) {
            scale = Math.max(MOST_SIZES - 1, scale * 3 / 4);
        }
        room = scale;
        sizes = scaled(times, cycleTime, room)
                .filter(size -> size > 0)
                .distinct()
                .sorted()
                .toArray();
        sizeOf = scaled(times, cycleTime, room)
                .map(size -> Arrays.binarySearch(sizes, size))
                .toArray();
        counts = new int[sizes.length];
        Arrays.stream(sizeOf).filter(size -> size >= 0).forEach(size -> counts[size]++);
        inverse = new double[sizes.length][sizes.length];
        amounts = new double[sizes.length];
        prices = new double[sizes.length];
        for (int size = 0; size < sizes.length; size++) {
            inverse[size][size] = 1.0 / copies(size);
            // Slightly unlike demands keep the simplex method from going round in circles.
            amounts[size] = (counts[size] + 1e-5 * (1 + size * 37 % 101) / 101) / copies(size);
            prices[size] = inverse[size][size];
        }
    }

    private static IntStream scaled(long[] times, long cycleTime, int room) {
        return Arrays.stream(times).mapToInt(time -> (int) (time * room / cycleTime));
    }

    private int copies(int size) {
        return Math.min(counts[size], room / sizes[size]);
    }

    /** The strongest measure that it meets within so many steps. */
    Measure solve(long steps) {
        Measure best = new Measure(new long[sizeOf.length], 1);
        long end = effort.steps + steps;
        for (int pivots = 0;
                pivots <= PIVOTS_PER_SIZE * sizes.length && effort.steps < end && !effort.isOver();
                pivots++) {
            double[] column = new double[sizes.length];
            if (findExchange(column)) {
                pivot(column, 0);
                continue;
            }
            Measure measure = findLoad(column);
            best = measure.stations() > best.stations() ? measure : best;
            if ((double) measure.capacity() <= UNIT * (1 + TINY)) {
                break;
            }
            pivot(column, 1);
        }
        return best;
    }

    /** A smaller job may take the place of a larger one at no cost. That keeps the prices rising, and saves most pivots. */
    private boolean findExchange(double[] column) {
        int worst = -1;
        double most = TINY;
        for (int size = 0; size < sizes.length; size++) {
            double fall = (size == 0 ? 0 : prices[size - 1]) - prices[size];
            if (fall > most) {
                most = fall;
                worst = size;
            }
        }
        if (worst >= 0) {
            column[Math.max(0, worst - 1)] = 1;
            column[worst] = -1;
        }
        return worst >= 0;
    }

    /** Solves the knapsack problem for the heaviest load, whose weight is the capacity of the prices as a measure. */
    private Measure findLoad(double[] column) {
        long[] weights = new long[sizes.length];
        long[] heaviest = new long[room + 1];
        List<long[]> takenAt = new ArrayList<>();
        List<Integer> pieces = new ArrayList<>();
        for (int size = 0; size < sizes.length; size++) {
            weights[size] = Math.max(0, (long) (Math.min(2, prices[size]) * UNIT));
            for (int copy = 0; copy < copies(size) && weights[size] > 0; copy++) {
                takenAt.add(offer(sizes[size], weights[size], heaviest));
                pieces.add(size);
            }
        }
        for (int piece = pieces.size() - 1, left = room; piece >= 0; piece--) {
            if (Bits.has(takenAt.get(piece), left)) {
                column[pieces.get(piece)]++;
                left -= sizes[pieces.get(piece)];
            }
        }
        long[] byJob = new long[sizeOf.length];
        Arrays.setAll(byJob, job -> sizeOf[job] < 0 ? 0 : weights[sizeOf[job]]);
        return new Measure(byJob, Math.max(1, heaviest[room]));
    }

    /** Returns the rooms in which one more job makes a heavier load. */
    private long[] offer(int size, long weight, long[] heaviest) {
        long[] taken = new long[Bits.words(room + 1)];
        for (int left = room; left >= size; left--) {
            if (heaviest[left - size] + weight > heaviest[left]) {
                heaviest[left] = heaviest[left - size] + weight;
                Bits.flip(taken, left);
            }
        }
        effort.spend(1 + (room - size) / CELLS_PER_STEP);
        return taken;
    }

    private void pivot(double[] column, double cost) {
        double[] change = new double[sizes.length];
        double gain = -cost;
        for (int size = 0; size < sizes.length; size++) {
            gain += column[size] * prices[size];
            for (int row = 0; row < change.length && column[size] != 0; row++) {
                change[row] += inverse[row][size] * column[size];
            }
        }
        int leaving = -1;
        for (int row = 0; row < change.length; row++) {
            if (change[row] > TINY
                    && (leaving < 0 || amounts[row] * change[leaving] < amounts[leaving] * change[row])) {
                leaving = row;
            }
        }
        if (leaving < 0) {
            return;
        }
        double[] lead = inverse[leaving];
        for (int size = 0; size < lead.length; size++) {
            lead[size] /= change[leaving];
            prices[size] -= gain * lead[size];
        }
        amounts[leaving] /= change[leaving];
        for (int row = 0; row < change.length; row++) {
            if (row != leaving && Math.abs(change[row]) > TINY * TINY) {
                amounts[row] -= change[row] * amounts[leaving];
                for (int size = 0; size < lead.length; size++) {
                    inverse[row][size] -= change[row] * lead[size];
                }
                effort.spend(1 + lead.length / CELLS_PER_STEP / 2);
            }
        }
    }
}
