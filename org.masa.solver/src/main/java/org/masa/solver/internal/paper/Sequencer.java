package org.masa.solver.internal.paper;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.temporal.Blocks;

/**
 * Tercio's sequencer, for one allocation. It runs time forward, and whenever agents and places are free it starts the
 * most urgent task that is ready, provided that the rest of its block then finds room before its deadlines.
 */
final class Sequencer {
    /** Looking at every waiting task at every moment takes quadratic time. Larger workplaces always book ahead. */
    private static final int MOST_TASKS_TO_SIMULATE = 500;

    private final WorkplaceModel workplace;
    private final Mode[] modes;
    private final Blocks blocks;
    private final Bookings bookings;
    private final EarliestTimes times;
    private final BlockFitter fitter;
    private long shortestMakespan = Long.MAX_VALUE;
    private long makespan;
    private int unscheduled;

    Sequencer(
            WorkplaceModel workplace,
            Crew crew,
            Mode[] modes,
            Blocks blocks,
            TimeWindows windows,
            SplittableRandom random,
            Budget budget) {
        this.workplace = workplace;
        this.modes = modes;
        this.blocks = blocks;
        bookings = new Bookings(workplace, crew, modes);
        times = new EarliestTimes(workplace, modes, blocks, windows);
        fitter = new BlockFitter(blocks, windows, times, bookings, random, budget);
    }

    /**
     * One pass. Returns the block that found no room, or -1 if every task has its time.
     *
     * @param booksAhead whether an urgent task takes its first gap without waiting for the clock to reach it. Only so
     *     can an agent or a place be kept idle for it
     */
    int run(Priorities priorities, boolean booksAhead) {
        bookings.clear();
        times.reset();
        makespan = 0;
        unscheduled = modes.length;
        long[] due = new long[blocks.count()];
        int[] awaited = new int[blocks.count()];
        Arrays.setAll(awaited, block -> blocks.predecessors(block).length);
        PriorityQueue<Integer> ready = new PriorityQueue<>(
                (a, b) -> due[a] == due[b] ? priorities.compare(a, b) : Long.compare(due[a], due[b]));
        IntStream.range(0, due.length).filter(block -> awaited[block] == 0).forEach(ready::add);
        while (!ready.isEmpty()) {
            int block = ready.remove();
            if (!fitter.book(block, makespan)) {
                return block;
            }
            long start = times.firstStart(block);
            if (start > due[block] && !booksAhead && modes.length <= MOST_TASKS_TO_SIMULATE) {
                fitter.cancel(block);
                due[block] = start;
                ready.add(block);
                continue;
            }
            makespan = Math.max(makespan, end(block));
            unscheduled -= blocks.tasks(block).length;
            for (Lag lag : blocks.leaving(block)) {
                times.handOn(lag);
                int next = blocks.blockOf(blocks.activity(lag.to()));
                if (--awaited[next] == 0) {
                    ready.add(next);
                }
            }
        }
        shortestMakespan = Math.min(shortestMakespan, makespan);
        return -1;
    }

    /** How many tasks the last pass left without a time. */
    int unscheduled() {
        return unscheduled;
    }

    long makespan() {
        return makespan;
    }

    /** Of all passes so far. */
    long shortestMakespan() {
        return shortestMakespan;
    }

    /** When the last task of a block ended in the last pass. */
    long end(int block) {
        long end = 0;
        for (int task : blocks.tasks(block)) {
            end = Math.max(end, times.end(task));
        }
        return end;
    }

    Schedule schedule() {
        long[] starts = new long[modes.length];
        long[] ends = new long[modes.length];
        Arrays.setAll(starts, times::start);
        Arrays.setAll(ends, times::end);
        return new Schedule(workplace, modes, starts, ends);
    }
}
