package org.masa.solver.internal.serial;

import java.util.Arrays;

/**
 * What the candidates from each one on can still add to a load, with their order left aside. It starts with sums, and
 * builds tables only once a search for loads has cost as much as they would.
 */
final class Reach {
    private static final int MOST_WORDS = 1 << 18;
    private static final int MOST_COLUMNS = 256;
    private static final int CELLS_PER_STEP = 8;

    private final long[] times;
    private final double[] values;
    private final long[] totalTimes;
    private final double[] totalValues;
    private final double[] densities;
    /** The value of the jobs that take no time. */
    private final double[] freeValues;

    private final boolean tabulatesValues;
    private final long grain;
    private final int columns;
    private final long words;
    private long[] sums = new long[0];
    private double[] bestValues = new double[0];
    private int size;
    private boolean hasSums;
    private boolean hasValues;

    /** A table of values pays where they are not in proportion to the times, and else one of sums does. */
    Reach(int jobs, long cycleTime, boolean tabulatesValues) {
        this.tabulatesValues = tabulatesValues;
        times = new long[jobs];
        values = new double[jobs];
        totalTimes = new long[jobs + 1];
        totalValues = new double[jobs + 1];
        densities = new double[jobs + 1];
        freeValues = new double[jobs + 1];
        grain = cycleTime / MOST_COLUMNS + 1;
        columns = (int) (cycleTime / grain) + 1;
        words = cycleTime / Long.SIZE + 1;
    }

    void start(int[] candidates, int count, long[] timeOf, double[] valueOf) {
        size = count;
        hasSums = false;
        hasValues = false;
        totalTimes[size] = 0;
        totalValues[size] = 0;
        densities[size] = 0;
        freeValues[size] = 0;
        for (int at = size - 1; at >= 0; at--) {
            long time = timeOf[candidates[at]];
            double value = valueOf[candidates[at]];
            times[at] = time;
            values[at] = value;
            totalTimes[at] = totalTimes[at + 1] + time;
            totalValues[at] = totalValues[at + 1] + value;
            freeValues[at] = freeValues[at + 1] + (time == 0 ? value : 0);
            densities[at] =
                    time > 0 && value > densities[at + 1] * (double) time ? value / (double) time : densities[at + 1];
        }
    }

    /** What {@link #tabulate} costs, in steps of a search for loads. */
    long tableSteps() {
        long cells = size * (tabulatesValues ? columns : words);
        return tabulatesValues || cells <= MOST_WORDS ? cells / CELLS_PER_STEP : Long.MAX_VALUE / 2;
    }

    void tabulate() {
        if (tabulatesValues) {
            tabulateValues();
        } else {
            tabulateSums();
        }
    }

    /** False only if no choice from a candidate on fills the room but for some idle time, and adds some value. */
    boolean allows(int from, long room, long maxIdle, double wanted) {
        long filled = hasSums ? largestSum(from, room, room - maxIdle) : Math.min(room, totalTimes[from]);
        return room - filled <= maxIdle
                && totalValues[from] >= wanted
                && freeValues[from] + (double) filled * densities[from] >= wanted
                && (!hasValues || bestValues[from * columns + (int) (grain == 1 ? room : room / grain)] >= wanted);
    }

    /** The largest sum up to the room; any number below the least if there is none from there on. */
    private long largestSum(int from, long room, long least) {
        int row = from * (int) words;
        int word = (int) (room >> 6);
        long bits = sums[row + word] & -1L >>> (63 - (room & 63));
        while (bits == 0) {
            if ((long) word << 6 <= least) {
                return least - 1;
            }
            bits = sums[row + --word];
        }
        return ((long) word << 6) + 63 - Long.numberOfLeadingZeros(bits);
    }

    private void tabulateSums() {
        int width = (int) words;
        if (sums.length < (size + 1) * width) {
            sums = new long[2 * (size + 1) * width];
        }
        Arrays.fill(sums, size * width, (size + 1) * width, 0);
        sums[size * width] = 1;
        for (int at = size - 1; at >= 0; at--) {
            int row = at * width;
            int skipped = (int) (times[at] >> 6);
            int shift = (int) (times[at] & 63);
            System.arraycopy(sums, row + width, sums, row, skipped);
            long carry = 0;
            for (int word = skipped; word < width; word++) {
                long source = sums[row + width + word - skipped];
                sums[row + word] = sums[row + width + word] | source << shift | carry;
                carry = source >>> 1 >>> (63 - shift);
            }
        }
        hasSums = true;
    }

    /** Times are rounded down to the grain, so what fits still does. */
    private void tabulateValues() {
        if (bestValues.length < (size + 1) * columns) {
            bestValues = new double[2 * (size + 1) * columns];
        }
        Arrays.fill(bestValues, size * columns, (size + 1) * columns, 0);
        for (int at = size - 1; at >= 0; at--) {
            int row = at * columns;
            int time = (int) (times[at] / grain);
            System.arraycopy(bestValues, row + columns, bestValues, row, time);
            for (int room = time; room < columns; room++) {
                double without = bestValues[row + columns + room];
                double with = bestValues[row + columns + room - time] + values[at];
                bestValues[row + room] = with > without ? with : without;
            }
        }
        hasValues = true;
    }
}
