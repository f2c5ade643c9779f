package org.masa.solver.internal.shop;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.search.Budget;

/**
 * Tabu search along one critical chain. A <em>run</em> is a stretch of the chain on one machine. A move takes a task to an
 * end of its run, an end of the run into it, or a task to the best place in another mode. Moves are judged by the longest
 * path through the tasks that they touch, and may not be undone for a while.
 */
final class TabuSearch {
    private static final int TABU_BITS = 16;
    private static final int TENURE = 4;
    private static final int TENURE_SPREAD = 6;
    private static final int MODE_TENURE = 10;
    private static final double SECONDS_PER_VISIT = 6e-9;
    private static final int VISITS_BETWEEN_CHECKS = 100_000;

    /** The best move so far. Without a side, it changes the mode; else it takes the task past the other one. */
    private static final class Choice {
        long estimate;
        int ties;
        int task;
        int other;

        @Nullable
        Side side;

        @Nullable
        Mode mode;
    }

    private final Shop shop;
    private final Sequences sequences;
    private final SplittableRandom random;
    private final Side later;
    private final Side earlier;
    private final Insertion insertion;
    private final int width;

    /** Until which step one task may not come before another again, by a hash of the two; a clash does no harm. */
    private final int[] orderTabu = new int[1 << TABU_BITS];

    private final int[] modeTabu;
    private final Choice allowed = new Choice();
    private final Choice forbidden = new Choice();

    /** The slots of the present run, the latest first. */
    private final int[] run;

    private final long[] heads;
    private final int[] places;
    private int step;
    private long record;
    private long visits;

    TabuSearch(Shop shop, SplittableRandom random) {
        this.shop = shop;
        this.random = random;
        sequences = new Sequences(shop);
        later = new Side(sequences, true);
        earlier = new Side(sequences, false);
        insertion = new Insertion(sequences, later, earlier);
        width = shop.width;
        modeTabu = new int[shop.machines.length];
        run = new int[shop.tasks];
        heads = new long[shop.tasks];
        places = new int[width];
    }

    /** The best schedule met before the target is reached, the budget ends, or so many steps in a row bring no better one. */
    Schedule improve(Mode[] modes, long[] keys, long target, int patience, Budget budget) {
        sequences.load(modes, keys);
        Mode[] bestModes = modes.clone();
        long[] bestStarts = keys.clone();
        record = Long.MAX_VALUE;
        for (int idle = 0; idle < patience; idle++) {
            if (sequences.makespan() < record) {
                record = sequences.makespan();
                System.arraycopy(sequences.modes, 0, bestModes, 0, shop.tasks);
                Arrays.setAll(bestStarts, sequences::start);
                idle = 0;
            }
            if (record <= target || (visits > VISITS_BETWEEN_CHECKS && isOver(budget)) || !takeStep()) {
                break;
            }
        }
        visits += 20L * shop.activities;
        isOver(budget);
        sequences.load(bestModes, bestStarts);
        return sequences.schedule();
    }

    private boolean isOver(Budget budget) {
        budget.charge((double) visits * SECONDS_PER_VISIT);
        visits = 0;
        return budget.isOver();
    }

    private boolean takeStep() {
        step++;
        visits += (long) shop.activities * width + 50;
        allowed.ties = 0;
        allowed.estimate = Long.MAX_VALUE;
        forbidden.ties = 0;
        walkChain();
        Choice choice = allowed.ties > 0 ? allowed : forbidden;
        if (choice.ties == 0) {
            return false;
        }
        if (choice.side != null) {
            pass(choice.task, choice.other, choice.side);
        } else {
            Mode mode = Objects.requireNonNull(choice.mode);
            modeTabu[sequences.modes[choice.task].index()] = step + MODE_TENURE + random.nextInt(MODE_TENURE);
            insertion.find(mode, places);
            sequences.move(choice.task, mode, places);
        }
        return true;
    }

    /** Follows a critical chain back from the makespan, and weighs the moves of each task and each run. */
    private void walkChain() {
        int length = 0;
        for (int activity = sequences.last(random); activity >= 0; ) {
            weighModes(activity);
            int waited = criticalWait(activity);
            int slot = criticalSlot(activity);
            if (slot >= 0 && waited >= 0 && random.nextBoolean()) {
                slot = -1;
            }
            if (length > 0 && slot != run[length - 1]) {
                weighRun(length);
                length = 0;
            }
            if (slot >= 0) {
                if (length == 0) {
                    run[length++] = slot;
                }
                run[length++] = sequences.previous[slot];
            }
            activity = slot >= 0 ? sequences.before[slot] : waited;
        }
    }

    private int criticalWait(int activity) {
        for (int wait = shop.before.first[activity]; wait < shop.before.first[activity + 1]; wait++) {
            if (sequences.ends[shop.before.other[wait]] + shop.before.length[wait] == sequences.start(activity)) {
                return shop.before.other[wait];
            }
        }
        return -1;
    }

    private int criticalSlot(int activity) {
        int found = -1;
        for (int slot = activity * width; slot < (activity + 1) * width; slot++) {
            int before = sequences.before[slot];
            if (before != sequences.nobody
                    && sequences.ends[before] == sequences.start(activity)
                    && (found < 0 || random.nextBoolean())) {
                found = slot;
            }
        }
        return found;
    }

    private void weighModes(int task) {
        if (task >= shop.tasks || shop.options[task].length == 1) {
            return;
        }
        for (Mode mode : shop.options[task]) {
            if (mode.index() != sequences.modes[task].index()) {
                long estimate = insertion.find(mode, places);
                visits += 2L * shop.tasks / shop.machineCount;
                boolean tabu = modeTabu[mode.index()] > step;
                offer(estimate, tabu, task, -1, null, mode);
            }
        }
    }

    /** Only a new first or last task can shorten a run; and no new first one if it starts at 0, nor a last at the end. */
    private void weighRun(int length) {
        int first = length - 1;
        boolean newFirst = sequences.start(sequences.owner[run[first]]) > 0;
        boolean newLast = sequences.ends[sequences.owner[run[0]]] < sequences.makespan();
        if (length == 2) {
            weighPass(1, 0, later);
            return;
        }
        for (int inner = 1; inner < first; inner++) {
            if (newLast) {
                weighPass(inner, 0, later);
                if (inner > 1) {
                    weighPass(0, inner, earlier);
                }
            }
            if (newFirst) {
                weighPass(inner, first, earlier);
                if (inner < first - 1) {
                    weighPass(first, inner, later);
                }
            }
        }
        weighPass(first, 0, later);
        weighPass(0, first, earlier);
    }

    /** Weighs taking the task at one index of the run past that at another. */
    private void weighPass(int from, int to, Side side) {
        int[] owner = sequences.owner;
        long[] times = sequences.times;
        int task = owner[run[from]];
        int other = owner[run[to]];
        if (!side.mayPass(task, other)) {
            return;
        }
        int direction = to > from ? 1 : -1;
        visits += 2L * Math.abs(to - from);
        boolean tabu = false;
        long head = side.past[side.behind[run[from]]];
        for (int i = from + direction; i != to + direction; i += direction) {
            int passed = owner[run[i]];
            heads[i] = Sequences.larger(head, side.waitsPast[passed]);
            if (width > 1) {
                heads[i] = Math.max(heads[i], elsewhere(run[i], task, side.behind, side.past));
            }
            head = heads[i] + times[passed];
            tabu |= orderTabu[side.forwards ? hash(passed, task) : hash(task, passed)] > step;
        }
        head = Math.max(head, side.waitsPast[task]);
        long tail = Math.max(side.future[side.ahead[run[to]]], side.waitsFuture[task]);
        for (int slot = task * width; width > 1 && slot < (task + 1) * width; slot++) {
            if (slot != run[from]) {
                int last = side.lastToPass(slot, other);
                head = Math.max(head, side.past[side.behind[slot]]);
                head = last == slot ? head : Math.max(head, side.past[owner[last]] - times[task]);
                tail = Math.max(tail, side.future[side.ahead[last]]);
            }
        }
        tail += times[task];
        long estimate = head + tail;
        for (int i = to; i != from; i -= direction) {
            int passed = owner[run[i]];
            tail = Sequences.larger(tail, side.waitsFuture[passed]);
            if (width > 1) {
                tail = Math.max(tail, elsewhere(run[i], task, side.ahead, side.future));
            }
            tail += times[passed];
            estimate = Sequences.larger(estimate, heads[i] + tail);
        }
        offer(estimate, tabu, task, other, side, null);
    }

    /** The longest path over the neighbours of a slot's task on its other machines, but for the moving task. */
    private long elsewhere(int slot, int moving, int[] neighbours, long[] lengths) {
        long longest = 0;
        int task = sequences.owner[slot];
        for (int other = task * width; other < (task + 1) * width; other++) {
            if (other != slot && neighbours[other] != moving) {
                longest = Math.max(longest, lengths[neighbours[other]]);
            }
        }
        return longest;
    }

    /** Ties are drawn by lot, and so is the move when all are tabu. */
    private void offer(long estimate, boolean tabu, int task, int other, @Nullable Side side, @Nullable Mode mode) {
        Choice choice = tabu && estimate >= record ? forbidden : allowed;
        if (estimate > allowed.estimate) {
            return;
        }
        if (choice == allowed && estimate < allowed.estimate) {
            allowed.estimate = estimate;
            allowed.ties = 0;
        }
        if (++choice.ties == 1 || random.nextInt(choice.ties) == 0) {
            choice.task = task;
            choice.other = other;
            choice.side = side;
            choice.mode = mode;
        }
    }

    /** On each of its machines the task passes all that may lead to the other task, so no cycle can arise. */
    private void pass(int task, int other, Side side) {
        int until = step + TENURE + random.nextInt(TENURE_SPREAD);
        for (int i = 0; i < sequences.machines(task).length; i++) {
            int slot = task * width + i;
            int last = side.lastToPass(slot, other);
            for (int at = slot; at != last; at = side.onward[at]) {
                orderTabu[side.forwards ? hash(task, side.ahead[at]) : hash(side.ahead[at], task)] = until;
            }
            places[i] = side.forwards && last != slot ? last : sequences.previous[last];
        }
        sequences.move(task, sequences.modes[task], places);
    }

    private static int hash(int first, int second) {
        return (first * 0x9E3779B1 + second * 0x85EBCA6B) >>> (Integer.SIZE - TABU_BITS);
    }
}
