package org.masa.solver.internal.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;

/** The test that keeps deadlines reachable: finds room for all the tasks of a bundle at once, as early as it can. */
final class BundleFitter {
    private static final int SHIFTS = 32;
    private static final int ORDERS = 4;
    private static final double WORK_PER_STEP = 1e-8;
    private static final int STEPS_BETWEEN_CHECKS = 100_000;

    private final EarliestTimes times;
    private final Timeline timeline;
    private final SplittableRandom random;
    private final Budget budget;
    /** The order in which each bundle's tasks get their room; kept from pass to pass. */
    private final int[][] orders;

    private long chargedSteps;
    private boolean outOfTime;
    private int blocked;

    BundleFitter(
            Bundles bundles,
            Windows windows,
            EarliestTimes times,
            Timeline timeline,
            SplittableRandom random,
            Budget budget) {
        this.times = times;
        this.timeline = timeline;
        this.random = random;
        this.budget = budget;
        Comparator<Integer> earliestFirst = Comparator.<Integer>comparingLong(
                        task -> windows.earliest(WorkplaceModel.start(task)))
                .thenComparingLong(task -> -windows.tail(WorkplaceModel.start(task)));
        orders = new int[bundles.count()][];
        Arrays.setAll(
                orders,
                bundle -> Arrays.stream(bundles.tasks(bundle))
                        .boxed()
                        .sorted(earliestFirst)
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    /** Books the bundle's tasks and returns true, or books none. All that is booked so far ends by {@code idleFrom}. */
    boolean book(int bundle, long idleFrom) {
        int[] order = orders[bundle];
        if (!times.settle(bundle)) {
            return false;
        }
        if (order.length <= 1) {
            return shiftIntoPlace(bundle);
        }
        long[] before = times.save(bundle);
        for (int attempt = 0; attempt < ORDERS; attempt++) {
            if (shiftIntoPlace(bundle)) {
                return true;
            }
            times.restore(bundle, before);
            // Where nothing else is in the way, only the order within the bundle can be at fault.
            if (idleFrom > 0 && times.postpone(bundle, idleFrom) && shiftIntoPlace(bundle)) {
                return true;
            }
            times.restore(bundle, before);
            moveForward(order, blocked);
        }
        return false;
    }

    void cancel(int bundle) {
        for (int task : orders[bundle]) {
            timeline.cancel(task);
        }
    }

    /** A task that misses a deadline pulls the task that set it later, and the bundle starts again from there. */
    private boolean shiftIntoPlace(int bundle) {
        int[] order = orders[bundle];
        for (int shift = 0; shift < SHIFTS + order.length; shift++) {
            int booked = 0;
            while (booked < order.length && findRoom(order[booked])) {
                timeline.book(order[booked], times.start(order[booked]), times.end(order[booked]));
                if (hasPulled(order, booked)) {
                    break;
                }
                booked++;
            }
            if (booked == order.length) {
                return true;
            }
            blocked = booked;
            boolean hopeless = !timeline.isBooked(order[booked]);
            cancel(bundle);
            if (hopeless) {
                break;
            }
        }
        return false;
    }

    /** False if the task cannot keep a deadline that counts from the start of the cycle. */
    private boolean findRoom(int task) {
        while (!isOutOfTime()) {
            long start = timeline.firstGap(task, times.start(task), times.end(task));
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
            if (!timeline.holds(order[i], times.start(order[i]), times.end(order[i]))) {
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
        long steps = timeline.steps() + times.steps();
        if (steps - chargedSteps > STEPS_BETWEEN_CHECKS) {
            budget.charge((steps - chargedSteps) * WORK_PER_STEP);
            chargedSteps = steps;
            outOfTime = budget.isOver();
        }
        return outOfTime;
    }
}
