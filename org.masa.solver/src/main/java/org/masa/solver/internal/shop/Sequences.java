package org.masa.solver.internal.shop;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;

/**
 * A mode for each task and an order on each machine, with the earliest schedule that they give.
 *
 * <p>A task has a <em>slot</em> on each machine of its mode, and the slots of a machine are a ring through one slot more,
 * which belongs to {@link #nobody}. All activities are also kept in one order that every wait and every machine agrees
 * with, so that a change is followed up in one pass.
 */
final class Sequences {
    final Shop shop;

    /** Stands before the first and after the last task of each machine. Its times are 0. */
    final int nobody;

    final Mode[] modes;
    final long[] times;

    /** By activity: its earliest end, and the longest path from its start to the makespan. */
    final long[] ends;

    final long[] tails;

    /** By activity: the earliest start and the least time after its end, by the waits alone. */
    final long[] waitHeads;

    final long[] waitTails;

    /** By slot: its neighbours on the machine, their activities, and its own. */
    final int[] previous;

    final int[] next;
    final int[] before;
    final int[] after;
    final int[] owner;

    final int[] rank;
    private final int[] order;
    private final int width;
    private final boolean[] dragged;
    private final int[] held;
    private final int[] sinks;
    private long makespan;

    Sequences(Shop shop) {
        this.shop = shop;
        nobody = shop.activities;
        width = shop.width;
        modes = new Mode[shop.tasks];
        times = new long[nobody + 1];
        ends = new long[nobody + 1];
        tails = new long[nobody + 1];
        waitHeads = new long[nobody];
        waitTails = new long[nobody];
        previous = new int[nobody * width + shop.machineCount];
        next = new int[previous.length];
        before = new int[previous.length];
        after = new int[previous.length];
        owner = new int[previous.length];
        Arrays.setAll(owner, slot -> Math.min(nobody, slot / width));
        rank = new int[nobody + 1];
        order = new int[nobody];
        dragged = new boolean[nobody + 1];
        held = new int[nobody];
        sinks = IntStream.range(0, nobody)
                .filter(activity -> shop.after.first[activity] == shop.after.first[activity + 1])
                .toArray();
    }

    /** Orders the tasks by their keys, as far as the waits allow. */
    void load(Mode[] chosen, long[] keys) {
        long[] blockKeys = new long[nobody];
        for (int activity = 0; activity < nobody; activity++) {
            blockKeys[shop.blocks.blockOf(activity)] = activity < shop.tasks ? keys[activity] : Long.MIN_VALUE;
        }
        for (int slot = 0; slot < next.length; slot++) {
            detach(slot);
        }
        int position = 0;
        for (int block : shop.blocks.orderBy(blockKeys)) {
            int activity = shop.blocks.members(block)[0];
            put(activity, position++);
            if (activity < shop.tasks) {
                modes[activity] = chosen[activity];
                times[activity] = chosen[activity].shortest();
                int[] machines = machines(activity);
                for (int i = 0; i < machines.length; i++) {
                    link(activity * width + i, previous[ring(machines[i])]);
                }
            }
        }
        update(0, nobody - 1);
    }

    long makespan() {
        return makespan;
    }

    long start(int activity) {
        return ends[activity] - times[activity];
    }

    int[] machines(int task) {
        return shop.machines[modes[task].index()];
    }

    /** The slot that closes a machine's ring. */
    int ring(int machine) {
        return nobody * width + machine;
    }

    /** False only if no path leads from one activity to the other. */
    boolean mayLead(int from, int to) {
        return from == to
                || (ends[from] <= start(to)
                        && tails[from] - times[from] >= tails[to]
                        && from != nobody
                        && to != nobody);
    }

    /** An activity that ends at the makespan. */
    int last(SplittableRandom random) {
        int last = -1;
        int ties = 0;
        for (int sink : sinks) {
            if (ends[sink] == makespan && (++ties == 1 || random.nextInt(ties) == 0)) {
                last = sink;
            }
        }
        return last;
    }

    /**
     * Gives a task a mode and new places. They must close no cycle.
     *
     * @param places for each machine of the mode, the slot of another task or of the ring that it is to follow
     */
    void move(int task, Mode mode, int[] places) {
        int from = rank[task];
        for (int slot = task * width; slot < (task + 1) * width; slot++) {
            join(previous[slot], next[slot]);
            detach(slot);
        }
        modes[task] = mode;
        times[task] = mode.shortest();
        int latest = from;
        int earliest = from;
        for (int i = 0; i < machines(task).length; i++) {
            int slot = task * width + i;
            link(slot, places[i]);
            latest = before[slot] == nobody ? latest : Math.max(latest, rank[before[slot]]);
            earliest = after[slot] == nobody ? earliest : Math.min(earliest, rank[after[slot]]);
        }
        if (latest > from) {
            drag(from, latest, 1, shop.before, before);
        } else if (earliest < from) {
            drag(from, earliest, -1, shop.after, after);
        }
        update(earliest, latest);
    }

    Schedule schedule() {
        long[] starts = new long[shop.tasks];
        Arrays.setAll(starts, this::start);
        return new Schedule(shop.blocks.workplace(), modes.clone(), starts, Arrays.copyOf(ends, shop.tasks));
    }

    /** Moves the activity at one position of the order past another, with all between them that is tied to it. */
    private void drag(int from, int to, int direction, Shop.Waits waits, int[] neighbours) {
        int count = 0;
        int free = from;
        for (int position = from; position != to + direction; position += direction) {
            int activity = order[position];
            boolean tied = position == from;
            for (int wait = waits.first[activity]; wait < waits.first[activity + 1]; wait++) {
                tied |= dragged[waits.other[wait]];
            }
            for (int slot = activity * width; slot < (activity + 1) * width; slot++) {
                tied |= dragged[neighbours[slot]];
            }
            if (tied) {
                dragged[activity] = true;
                held[count++] = activity;
            } else {
                put(activity, free);
                free += direction;
            }
        }
        for (int i = 0; i < count; i++) {
            dragged[held[i]] = false;
            put(held[i], free + i * direction);
        }
    }

    /** Ends change only from the first position on, and tails only up to the last. */
    private void update(int first, int last) {
        for (int position = first; position < nobody; position++) {
            int activity = order[position];
            waitHeads[activity] = longest(activity, shop.releases[activity], shop.before, ends);
            ends[activity] = longest(activity, waitHeads[activity], before, ends) + times[activity];
        }
        for (int position = last; position >= 0; position--) {
            int activity = order[position];
            waitTails[activity] = longest(activity, 0, shop.after, tails);
            tails[activity] = longest(activity, waitTails[activity], after, tails) + times[activity];
        }
        makespan = 0;
        for (int sink : sinks) {
            makespan = Math.max(makespan, ends[sink]);
        }
    }

    private static long longest(int activity, long least, Shop.Waits waits, long[] lengths) {
        long longest = least;
        int wait = waits.first[activity];
        int end = waits.first[activity + 1];
        // Most activities have one, and a loop costs more to set up than to run.
        if (end == wait + 1) {
            return larger(longest, lengths[waits.other[wait]] + waits.length[wait]);
        }
        for (; wait < end; wait++) {
            longest = larger(longest, lengths[waits.other[wait]] + waits.length[wait]);
        }
        return longest;
    }

    private long longest(int activity, long least, int[] neighbours, long[] lengths) {
        long longest = larger(least, lengths[neighbours[activity * width]]);
        for (int i = 1; i < width; i++) {
            longest = larger(longest, lengths[neighbours[activity * width + i]]);
        }
        return longest;
    }

    /** Without a branch, which {@code Math.max} has for longs and which no processor could predict here. */
    static long larger(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }

    private void put(int activity, int position) {
        order[position] = activity;
        rank[activity] = position;
    }

    private void link(int slot, int place) {
        join(slot, next[place]);
        join(place, slot);
    }

    private void join(int first, int second) {
        next[first] = second;
        after[first] = owner[second];
        previous[second] = first;
        before[second] = owner[first];
    }

    private void detach(int slot) {
        next[slot] = slot;
        previous[slot] = slot;
        before[slot] = nobody;
        after[slot] = nobody;
    }
}
