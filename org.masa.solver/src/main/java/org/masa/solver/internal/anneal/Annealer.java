package org.masa.solver.internal.anneal;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.temporal.Blocks;

/**
 * Simulated annealing over drafts, for one workplace, one crew and one target makespan. A change early in the order upsets
 * all that follows, so it keeps turning time around: that closes gaps, and makes the other end the one that is easy to change.
 */
public final class Annealer {
    /** Temperatures are shares of the mean task time. */
    private static final double HOT = 0.08;

    private static final double COLD = 0.025;
    private static final int MOVES_BETWEEN_TURNS = 50;
    private static final int PLACEMENTS_BETWEEN_CHECKS = 2000;
    private static final double SECONDS_PER_PLACEMENT = 6e-8;
    private static final int SET_UP_PLACEMENTS_PER_TASK = 10;

    private final CrewBounds bounds;
    private final Crew crew;
    private final long target;
    private final Budget budget;
    private final SplittableRandom random;
    private final Mode[][] options;
    private final double meanTime;
    private final Scorer forward;
    private @Nullable Scorer backward;
    /** One of the two, and the draft that it has accepted. */
    private Scorer scorer;

    private Draft draft;

    /** The crew's bound must not be impossible. */
    public Annealer(Blocks blocks, CrewBounds bounds, Crew crew, long target, long seed, Budget budget) {
        this.bounds = bounds;
        this.crew = crew;
        this.target = target;
        this.budget = budget;
        random = new SplittableRandom(seed);
        draft = FirstDraft.of(blocks, bounds, crew, target);
        options = new Mode[draft.modes.length][];
        double total = 0;
        for (int task = 0; task < options.length; task++) {
            options[task] = blocks.workplace().modes(task, crew);
            total += (double) draft.times[task];
        }
        meanTime = Math.max(1, total / Math.max(1, options.length));
        forward = new Scorer(blocks, false, bounds, crew, target, meanTime, budget);
        scorer = forward;
        scorer.accept(draft, 0, Double.POSITIVE_INFINITY);
    }

    /** Before the run: starts from a copy of this draft if it scores better. It may come from another crew. */
    public void consider(Draft other) {
        Draft adapted = other.copy();
        for (int task = 0; task < options.length; task++) {
            if (!adapted.modes[task].fitsIn(crew)) {
                adapted.modes[task] = draft.modes[task];
                adapted.times[task] = draft.times[task];
            }
        }
        replace(adapted, scorer.score());
    }

    /** Ends early on reaching the target. */
    public void run(long moveCount) {
        double temperature = HOT * meanTime;
        double cooling = Math.pow(COLD / HOT, 1.0 / (double) moveCount);
        long charged = -SET_UP_PLACEMENTS_PER_TASK * (options.length + 1L);
        Moves moves = new Moves(draft, options, scorer, random);
        for (long move = 1; move <= moveCount && !scorer.hasReachedTarget(); move++) {
            if (placements() + move - charged > PLACEMENTS_BETWEEN_CHECKS) {
                budget.charge((double) (placements() + move - charged) * SECONDS_PER_PLACEMENT);
                charged = placements() + move;
                if (budget.isOver()) {
                    return;
                }
            }
            temperature *= cooling;
            double limit = scorer.score() - temperature * Math.log(1 - random.nextDouble());
            if (move % MOVES_BETWEEN_TURNS == 0) {
                if (!turn()) {
                    // In the order of their starts, neighbours in the order are neighbours in time again.
                    replace(
                            Draft.ordered(scorer.blocks(), draft.modes, draft.times, scorer.starts(), scorer.starts()),
                            limit);
                }
                moves = new Moves(draft, options, scorer, random);
            } else {
                moves.tryOne(limit);
            }
        }
        budget.charge((double) Math.max(0, placements() - charged) * SECONDS_PER_PLACEMENT);
    }

    /** Places the tasks from the other end, unless time cannot run backwards here or that would break a block. */
    private boolean turn() {
        if (backward == null) {
            backward = forward.blocks()
                    .mirrored()
                    .map(blocks -> new Scorer(blocks, true, bounds, crew, target, meanTime, budget))
                    .orElse(null);
        }
        Scorer other = scorer.equals(forward) ? backward : forward;
        if (other == null) {
            return false;
        }
        Draft turned = draft.turned(other.blocks(), scorer.starts());
        if (!other.accept(turned, 0, scorer.scoreShortOfABrokenBlock())) {
            return false;
        }
        scorer = other;
        draft = turned;
        return true;
    }

    private long placements() {
        return forward.placements() + (backward == null ? 0 : backward.placements());
    }

    /** Where the search stands, for a later one to go on from. */
    public Draft draft() {
        return scorer.equals(forward) ? draft : draft.turned(forward.blocks(), scorer.starts());
    }

    public Optional<Schedule> best() {
        return backward != null && backward.leastMakespan() < forward.leastMakespan()
                ? backward.best()
                : forward.best();
    }

    private void replace(Draft other, double limit) {
        if (scorer.accept(other, 0, limit)) {
            draft = other;
        }
    }
}
