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

/**
 * Tercio's sequencer, for one allocation. It runs time forward, and whenever agents and places are free it starts the
 * most urgent task that is ready, provided that the rest of its bundle then finds room before its deadlines.
 */
final class Sequencer {
    /** Looking at every waiting task at every moment takes quadratic time. Larger workplaces always book ahead. */
    private static final int MOST_TASKS_TO_SIMULATE = 500;

    private final WorkplaceModel workplace;
    private final Mode[] modes;
    private final Bundles bundles;
    private final Timeline timeline;
    private final EarliestTimes times;
    private final BundleFitter fitter;
    private long shortestMakespan = Long.MAX_VALUE;
    private long makespan;
    private int unscheduled;

    Sequencer(
            WorkplaceModel workplace,
            Crew crew,
            Mode[] modes,
            Bundles bundles,
            Windows windows,
            SplittableRandom random,
            Budget budget) {
        this.workplace = workplace;
        this.modes = modes;
        this.bundles = bundles;
        timeline = new Timeline(workplace, crew, modes);
        times = new EarliestTimes(workplace, modes, bundles, windows);
        fitter = new BundleFitter(bundles, windows, times, timeline, random, budget);
    }

    /**
     * One pass. Returns the bundle that found no room, or -1 if every task has its time.
     *
     * @param booksAhead whether an urgent task takes its first gap without waiting for the clock to reach it. Only so
     *     can an agent or a place be kept idle for it
     */
    int run(Priorities priorities, boolean booksAhead) {
        timeline.clear();
        times.reset();
        makespan = 0;
        unscheduled = modes.length;
        long[] due = new long[bundles.count()];
        int[] awaited = bundles.arriving();
        PriorityQueue<Integer> ready = new PriorityQueue<>(
                (a, b) -> due[a] == due[b] ? priorities.compare(a, b) : Long.compare(due[a], due[b]));
        IntStream.range(0, due.length).filter(bundle -> awaited[bundle] == 0).forEach(ready::add);
        while (!ready.isEmpty()) {
            int bundle = ready.remove();
            if (!fitter.book(bundle, makespan)) {
                return bundle;
            }
            long start = times.firstStart(bundle);
            if (start > due[bundle] && !booksAhead && modes.length <= MOST_TASKS_TO_SIMULATE) {
                fitter.cancel(bundle);
                due[bundle] = start;
                ready.add(bundle);
                continue;
            }
            makespan = Math.max(makespan, end(bundle));
            unscheduled -= bundles.tasks(bundle).length;
            for (Lag lag : bundles.leaving(bundle)) {
                times.handOn(lag);
                if (--awaited[bundles.of(lag.to())] == 0) {
                    ready.add(bundles.of(lag.to()));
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

    /** When the last task of a bundle ended in the last pass. */
    long end(int bundle) {
        long end = 0;
        for (int task : bundles.tasks(bundle)) {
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
