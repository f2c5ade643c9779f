package org.masa.solver.internal.anneal;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.bound.PathBound;
import org.masa.solver.internal.bound.Workload;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.temporal.Blocks;
import org.masa.solver.internal.timeline.Timeline;

/**
 * Places drafts and scores them: the time by which tasks run past the target, plus the total work. The second part still
 * guides where the first is flat. It remembers the accepted draft, so that a change is placed only from where it begins.
 */
final class Scorer {
    private static final double LATENESS_WEIGHT = 10;

    /** Of the work of a type that the workload bound does not count. */
    private static final double LEAST_WEIGHT = 0.3;

    /** Running totals after each block of the order. */
    private static final class Totals {
        final double[] penalty;
        final long[] makespan;
        final int[] faults;

        Totals(int blocks) {
            penalty = new double[blocks + 1];
            makespan = new long[blocks + 1];
            faults = new int[blocks + 1];
        }

        void copyAfter(int position, Totals other) {
            int count = penalty.length - position - 1;
            System.arraycopy(other.penalty, position + 1, penalty, position + 1, count);
            System.arraycopy(other.makespan, position + 1, makespan, position + 1, count);
            System.arraycopy(other.faults, position + 1, faults, position + 1, count);
        }
    }

    private final Blocks blocks;
    private final boolean mirrored;
    /** By task: the least time from its end to the makespan. */
    private final long[] tails;

    private final long target;
    private final double meanTime;
    private final double brokenBlockPenalty;
    private final double[] weights;
    private final Timeline timeline;
    private final Placer placer;
    private final Totals accepted;
    private final Totals trial;
    private final long[] starts;
    private double score;
    private @Nullable Schedule best;
    private long placements;

    /** The bounds are those of the real workplace, also where the blocks are mirrored. */
    Scorer(Blocks blocks, boolean mirrored, CrewBounds bounds, Crew crew, long target, double meanTime, Budget budget) {
        this.blocks = blocks;
        this.target = target;
        this.meanTime = meanTime;
        this.mirrored = mirrored;
        PathBound paths = bounds.paths(crew);
        tails = new long[blocks.workplace().taskCount()];
        Arrays.setAll(tails, mirrored ? paths::head : paths::tail);
        brokenBlockPenalty = LATENESS_WEIGHT * meanTime * (blocks.activityCount() + 1);
        weights = new double[crew.typeCount()];
        Workload workload = bounds.workload(crew);
        for (int type = 0; type < weights.length; type++) {
            weights[type] = LEAST_WEIGHT + (1 - LEAST_WEIGHT) * workload.weight(type);
        }
        timeline = new Timeline(blocks.workplace(), crew);
        placer = new Placer(blocks, timeline, budget);
        accepted = new Totals(blocks.count());
        trial = new Totals(blocks.count());
        starts = new long[blocks.activityCount()];
    }

    Blocks blocks() {
        return blocks;
    }

    double scoreShortOfABrokenBlock() {
        return score + brokenBlockPenalty / 2;
    }

    double score() {
        return score;
    }

    /** By activity, in the accepted draft. */
    long[] starts() {
        return starts;
    }

    /** The shortest valid schedule among all drafts accepted so far, in real time. */
    Optional<Schedule> best() {
        return Optional.ofNullable(best);
    }

    long leastMakespan() {
        return best == null ? Long.MAX_VALUE : best.makespan();
    }

    boolean hasReachedTarget() {
        return best != null && best.makespan() <= target;
    }

    /** How many activities it has placed, as a measure of work. */
    long placements() {
        return placements;
    }

    boolean isLate(Draft draft, int task) {
        return starts[task] + draft.times[task] + tails[task] > target;
    }

    /**
     * Accepts the draft if its score is within the limit.
     *
     * @param from up to this position in the order, the draft is the same as the accepted one
     */
    boolean accept(Draft draft, int from, double limit) {
        double work = 0;
        for (int task = 0; task < draft.modes.length; task++) {
            work += draft.modes[task].demand().weigh(weights) * (double) draft.times[task];
        }
        if (accepted.penalty[from] + work > limit || !place(draft, from, limit - work)) {
            return false;
        }
        accepted.copyAfter(from, trial);
        System.arraycopy(placer.starts, 0, starts, 0, starts.length);
        int end = draft.order.length;
        score = accepted.penalty[end] + work;
        if (accepted.faults[end] == 0 && accepted.makespan[end] < leastMakespan()) {
            best = schedule(draft, accepted.makespan[end]);
        }
        return true;
    }

    private Schedule schedule(Draft draft, long makespan) {
        long[] from = new long[draft.modes.length];
        long[] to = new long[from.length];
        for (int task = 0; task < from.length; task++) {
            from[task] = mirrored ? makespan - starts[task] - draft.times[task] : starts[task];
            to[task] = from[task] + draft.times[task];
        }
        return new Schedule(blocks.workplace(), draft.modes.clone(), from, to);
    }

    private boolean place(Draft draft, int from, double maxPenalty) {
        placements += starts.length;
        placer.restart(draft, starts, from);
        double penalty = accepted.penalty[from];
        long makespan = accepted.makespan[from];
        int faults = accepted.faults[from];
        for (int position = from; position < draft.order.length; position++) {
            int block = draft.order[position];
            if (!placer.place(draft, block, makespan)) {
                penalty += brokenBlockPenalty;
                faults++;
            }
            for (int task : draft.members[block]) {
                if (task >= draft.modes.length) {
                    continue;
                }
                long end = placer.starts[task] + draft.times[task];
                makespan = Math.max(makespan, end);
                penalty += (double) Math.max(0, end + tails[task] - target);

                long lateness = placer.lateness(draft, task);
                if (lateness > 0) {
                    penalty += LATENESS_WEIGHT * ((double) lateness + meanTime);
                    faults++;
                }
            }
            if (penalty > maxPenalty) {
                return false;
            }
            trial.penalty[position + 1] = penalty;
            trial.makespan[position + 1] = makespan;
            trial.faults[position + 1] = faults;
        }
        return true;
    }
}
