package org.masa.solver.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.Blocks;

/** Which block the sequencer takes first. Rules give the first order; each pass then moves up what came too late. */
final class Priorities {
    /** Only some of the work in a task's crowd is still to come when the task starts. */
    private static final double CROWD_SHARE = 0.7;

    private final Blocks blocks;
    private final SplittableRandom random;
    private final double[] urgency;
    private final double meanTime;

    /** The span is a guess at the makespan, which makes deadlines comparable with the work that follows a task. */
    Priorities(
            Blocks blocks,
            TimeWindows windows,
            Mode[] modes,
            List<List<Mode>> crowds,
            long span,
            SplittableRandom random) {
        this.blocks = blocks;
        this.random = random;
        meanTime = Math.max(
                1, Arrays.stream(modes).mapToLong(Mode::shortest).average().orElse(0));
        long[] crowding = new long[modes.length];
        for (List<Mode> crowd : crowds) {
            List<Mode> chosen = crowd.stream()
                    .filter(mode -> modes[mode.task()].index() == mode.index())
                    .toList();
            long work = chosen.stream().mapToLong(Mode::shortest).sum();
            chosen.forEach(mode -> crowding[mode.task()] = Math.max(crowding[mode.task()], work - mode.shortest()));
        }
        double makespan = span > 0 ? span : meanTime * modes.length;
        urgency = new double[blocks.count()];
        for (int block = 0; block < urgency.length; block++) {
            // A gate takes no time and no agent, so it never waits.
            urgency[block] = blocks.tasks(block).length == 0 ? Double.POSITIVE_INFINITY : 0;
            for (int task : blocks.tasks(block)) {
                int start = WorkplaceModel.start(task);
                double byWork = windows.tail(start) + CROWD_SHARE * crowding[task];
                urgency[block] = Math.max(urgency[block], Math.max(byWork, makespan - windows.latest(start)));
            }
        }
    }

    /** Negative if the first block goes first. */
    int compare(int block, int other) {
        return urgency[block] == urgency[other] ? block - other : Double.compare(urgency[other], urgency[block]);
    }

    /** Moves up the blocks that ended late. */
    void promote(IntPredicate isLate) {
        raise(isLate, meanTime);
    }

    /** Moves far up a block that found no room before its deadline. */
    void rescue(int stuck) {
        double highest = Arrays.stream(urgency).filter(Double::isFinite).max().orElse(0);
        raise(block -> block == stuck, 2 * Math.max(0, highest - urgency[stuck]) + meanTime);
    }

    /** All that must come before a block rises with it. */
    private void raise(IntPredicate isChosen, double most) {
        double[] gain = new double[urgency.length];
        for (int block = urgency.length - 1; block >= 0; block--) {
            gain[block] = isChosen.test(block) ? most * random.nextDouble() : 0;
            for (int next : blocks.successors(block)) {
                gain[block] = Math.max(gain[block], gain[next]);
            }
            urgency[block] += gain[block];
        }
    }
}
