package org.masa.solver.internal.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.temporal.Blocks;

/** The test that keeps deadlines reachable: finds room for all the tasks of a block at once, as early as it can. */
final class BlockFitter {
    private static final int SHIFTS = 32;
    private static final int ORDERS = 4;
    private static final double WORK_PER_STEP = 1e-8;
    private static final int STEPS_BETWEEN_CHECKS = 100_000;

    private final EarliestTimes times;
    private final Bookings bookings;
    private final SplittableRandom random;
    private final Budget budget;
    /** The order in which each block's tasks get their room; kept from pass to pass. */
    private final int[][] orders;

    private long chargedSteps;
    private boolean outOfTime;
    private int blocked;

    BlockFitter(
            Blocks blocks,
            TimeWindows windows,
            EarliestTimes times,
            Bookings bookings,
            SplittableRandom random,
            Budget budget) {
        this.times = times;
        this.bookings = bookings;
        this.random = random;
        this.budget = budget;
        Comparator<Integer> earliestFirst = Comparator.<Integer>comparingLong(
                        task -> windows.earliest(WorkplaceModel.start(task)))
                .thenComparingLong(task -> -windows.tail(WorkplaceModel.start(task)));
        orders = new int[blocks.count()][];
        Arrays.setAll(
                orders,
                block -> Arrays.stream(blocks.tasks(block))
                        .boxed()
                        .sorted(earliestFirst)
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    /** Books the block's tasks and returns true, or books none. All that is booked so far ends by {@code idleFrom}. */
    boolean book(int block, long idleFrom) {
        int[] order = orders[block];
        if (!times.settle(block)) {
            return false;
        }
        if (order.length <= 1) {
            return shiftIntoPlace(block);
        }
        long[] before = times.save(block);
        for (int attempt = 0; attempt < ORDERS; attempt++) {
            if (shiftIntoPlace(block)) {
                return true;
            }
            times.restore(block, before);
            // Where nothing else is in the way, only the order within the block can be at fault.
            if (idleFrom > 0 && times.postpone(block, idleFrom) && shiftIntoPlace(block)) {
                return true;
            }
            times.restore(block, before);
            moveForward(order, blocked);
        }
        return false;
    }

    void cancel(int block) {
        for (int task : orders[block]) {
            bookings.cancel(task);
        }
    }

    /** A task that misses a deadline pulls the task that set it later, and the block starts again from there. */
    private boolean shiftIntoPlace(int block) {
        int[] order = orders[block];
        for (int shift = 0; shift < SHIFTS + order.length; shift++) {
            int booked = 0;
            while (booked < order.length && findRoom(order[booked])) {
                bookings.book(order[booked], times.start(order[booked]), times.end(order[booked]));
                if (hasPulled(order, booked)) {
                    break;
                }
                booked++;
            }
            if (booked == order.length) {
                return true;
            }
            blocked = booked;
            boolean hopeless = !bookings.isBooked(order[booked]);
            cancel(block);
            if (hopeless) {
                break;
            }
        }
        return false;
    }

    /** False if the task cannot keep a deadline that counts from the start of the cycle. */
    private boolean findRoom(int task) {
        while (!isOutOfTime()) {
            long start = bookings.firstGap(task, times.start(task), times.end(task));
            if (start == times.start(task)) {
                return true;
            }
            if (!times.delay(WorkplaceModel.start(task), start)) {
                break;
            }
        }
        return false;
    }

    private boolean hasPulled(int[] order, int count) {
        for (int i = 0; i < count; i++) {
            if (!bookings.holds(order[i], times.start(order[i]), times.end(order[i]))) {
                return true;
            }
        }
        return false;
    }

    private void moveForward(int[] order, int position) {
        int target = random.nextInt(Math.max(1, position));
        int task = order[position];
        System.arraycopy(order, target, order, target + 1, position - target);
        order[target] = task;
    }

    private boolean isOutOfTime() {
        long steps = bookings.steps() + times.steps();
        if (steps - chargedSteps > STEPS_BETWEEN_CHECKS) {
            budget.charge((steps - chargedSteps) * WORK_PER_STEP);
            chargedSteps = steps;
            outOfTime = budget.isOver();
        }
        return outOfTime;
    }
}
