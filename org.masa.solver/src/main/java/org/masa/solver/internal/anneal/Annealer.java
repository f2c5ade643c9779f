package org.masa.solver.internal.anneal;

import java.util.Optional;
import java.util.SplittableRandom;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.temporal.Blocks;

/** Simulated annealing over drafts, for one workplace, one crew and one target makespan. */
public final class Annealer {
    /** Temperatures are shares of the mean task time. */
    private static final double HOT = 0.2;

    private static final double COLD = 0.1;
    private static final int MOVES_PER_TASK_BETWEEN_SORTS = 4;
    private static final int PLACEMENTS_BETWEEN_CHECKS = 2000;
    private static final double SECONDS_PER_PLACEMENT = 6e-8;
    private static final int SET_UP_PLACEMENTS_PER_TASK = 10;

    private final Blocks blocks;
    private final Crew crew;
    private final SplittableRandom random;
    private final Mode[][] options;
    private final double meanTime;
    private final Scorer scorer;
    private Draft draft;

    /** The crew's bound must not be impossible. */
    public Annealer(Blocks blocks, CrewBounds bounds, Crew crew, long target, long seed) {
        this.blocks = blocks;
        this.crew = crew;
        random = new SplittableRandom(seed);
        draft = FirstDraft.of(blocks, bounds, crew, target);
        options = new Mode[draft.modes.length][];
        double total = 0;
        for (int task = 0; task < options.length; task++) {
            options[task] = blocks.workplace().modes(task, crew);
            total += (double) draft.times[task];
        }
        meanTime = Math.max(1, total / Math.max(1, options.length));
        scorer = new Scorer(blocks, bounds, crew, target, meanTime);
        scorer.accept(draft, 0, Double.POSITIVE_INFINITY);
    }

    /** Starts from a copy of this draft if it scores better. It may come from another crew. */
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
    public void run(long moveCount, Budget budget) {
        double temperature = HOT * meanTime;
        double cooling = Math.pow(COLD / HOT, 1.0 / (double) moveCount);
        long charged = -SET_UP_PLACEMENTS_PER_TASK * (options.length + 1L);
        Moves moves = new Moves(blocks, draft, options, scorer, random);
        for (long move = 1; move <= moveCount && !scorer.hasReachedTarget(); move++) {
            if (scorer.placements() + move - charged > PLACEMENTS_BETWEEN_CHECKS) {
                budget.charge((double) (scorer.placements() + move - charged) * SECONDS_PER_PLACEMENT);
                charged = scorer.placements() + move;
                if (budget.isOver()) {
                    return;
                }
            }
            temperature *= cooling;
            double limit = scorer.score() - temperature * Math.log(1 - random.nextDouble());
            if (move % ((long) MOVES_PER_TASK_BETWEEN_SORTS * options.length) == 0) {
                // In the order of their starts, neighbours in the order are neighbours in time again.
                replace(Draft.ordered(blocks, draft.modes, draft.times, scorer.starts(), scorer.starts()), limit);
                moves = new Moves(blocks, draft, options, scorer, random);
            } else {
                moves.tryOne(limit);
            }
        }
        budget.charge((double) Math.max(0, scorer.placements() - charged) * SECONDS_PER_PLACEMENT);
    }

    /** Where the search stands, for a later one to go on from. */
    public Draft draft() {
        return draft;
    }

    public Optional<Schedule> best() {
        return scorer.best();
    }

    private void replace(Draft other, double limit) {
        if (scorer.accept(other, 0, limit)) {
            draft = other;
        }
    }
}
