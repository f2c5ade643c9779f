package org.masa.solver.internal.balance;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;

/** Simulated annealing over layouts, towards a falling cycle time or a falling cost. For one thread. */
final class BalanceAnnealer {
    /** Temperatures are shares of the mean task time. */
    private static final double HOT = 0.5;

    private static final double COLD = 0.035;
    /** The target rises from the bound through this share of the gap to the best. */
    private static final double LAST_AIM = 0.6;

    private static final double PICK_FAILING = 0.3;
    private static final double CHANGE_CREW = 0.02;
    private static final double KICK_SHARE = 0.3;
    private static final int KICK_MOVES_PER_TASK = 40;
    private static final int MOST_KICK_MOVES = 4_000;
    /** A move in a workplace of thousands of tasks is dear, and a kick does not look at the clock. */
    private static final int MOST_KICK_PLACEMENTS = 1_000_000;

    private static final int PLACEMENTS_PER_STAGE = 40_000;
    static final double SECONDS_PER_PLACEMENT = 3e-8;

    private final Graph graph;
    private final Estimates estimates;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Layout layout;
    private final Layout beforeKick;
    /** The best of a stage, which becomes a solution only once. */
    private final Layout record;

    private final Scorer recordScorer;
    private final Scorer scorer;
    private final CrewMoves crews;
    private final TaskMoves tasks;
    private final boolean lowersCost;
    private double temperature;
    private double strictness = 1;
    private boolean hasImproved;
    private long tries;
    private long kickWork;

    BalanceAnnealer(Graph graph, Estimates estimates, Incumbent incumbent, Layout layout, SplittableRandom random) {
        this.graph = graph;
        this.estimates = estimates;
        this.incumbent = incumbent;
        this.layout = layout;
        this.random = random;
        beforeKick = layout.copy();
        record = layout.copy();
        recordScorer = new Scorer(graph, record, estimates, false);
        scorer = new Scorer(graph, layout, estimates, false);
        crews = new CrewMoves(
                graph.line,
                layout,
                estimates,
                incumbent.objective().goal(incumbent.objective().ceiling()),
                random);
        tasks = new TaskMoves(graph, layout, estimates, crews, random);
        lowersCost = incumbent.objective() instanceof Objective.Cost;
    }

    /** Cools down once over the budget, from a share of the usual heat. Returns whether it beat the best solution. */
    boolean run(Budget budget, double heat, Predicate<Standing> enough) {
        double seconds = budget.remaining();
        double start = budget.now();
        for (double done = 0; done < 1 && !budget.isOver(); done = (budget.now() - start) / seconds) {
            Standing standing = incumbent.standing();
            if (standing.isProven() || enough.test(standing) || !aim(standing, done)) {
                break;
            }
            temperature = estimates.meanTime() * heat * HOT * Math.pow(COLD / HOT / heat, done);
            long before = work();
            stage(before + Math.max(Math.min(PLACEMENTS_PER_STAGE, 400L * graph.size), 10L * graph.size));

            budget.charge((double) (work() - before + graph.size) * SECONDS_PER_PLACEMENT);
        }
        return hasImproved;
    }

    private long work() {
        return scorer.placements() + 3 * tries;
    }

    /** Returns false if no crews within the cost can be had from here. */
    private boolean aim(Standing standing, double done) {
        Goal goal = incumbent
                .objective()
                .goal(Math.min(standing.value() - 1, incumbent.objective().ceiling()));
        strictness = Math.max(1, Math.min(1000, strictness * (scorer.hasFault() ? 1.2 : 0.8)));
        crews.aim(goal);

        if (lowersCost) {
            boolean affordable = crews.shed();
            layout.keep();
            scorer.aim(goal.cycleTime(), goal.cycleTime(), strictness);
            return affordable;
        }
        long best = standing.best().isPresent() ? standing.value() : Math.max(standing.bound(), longestMakespan());
        double share = LAST_AIM * done;
        scorer.aim(
                standing.bound() + (long) (share * (double) (best - standing.bound())), goal.cycleTime(), strictness);
        return true;
    }

    private long longestMakespan() {
        return IntStream.range(0, layout.sizes.length)
                .mapToLong(scorer::makespan)
                .max()
                .orElse(0);
    }

    /** A success ends the stage early if it is the first, or for the cost, whose next target needs other crews. */
    private void stage(long until) {
        boolean improved = false;
        do {
            if (scorer.isSuccess()) {
                if (lowersCost || incumbent.standing().best().isEmpty()) {
                    hasImproved |= incumbent.offer(scorer.solution());
                    return;
                }
                improved = true;
                record.copyFrom(layout);
                scorer.lower(longestMakespan() - 1);
            }
            if (kickWork < KICK_SHARE * (double) work() && layout.spare.length > 0) {
                kick();
            } else {
                tryOne(pickActivity());
            }
        } while (work() < until);
        if (improved) {
            hasImproved |= incumbent.offer(recordScorer.solution());
        }
    }

    private int pickActivity() {
        int activity = random.nextInt(graph.size);
        if (random.nextDouble() < PICK_FAILING) {
            for (int draw = 0; draw < layout.sizes.length && !scorer.isFailing(layout.workplaceOf[activity]); draw++) {
                activity = random.nextInt(graph.size);
            }
        }
        return activity;
    }

    private void tryOne(int activity) {
        double most = threshold();
        tries++;
        if (random.nextDouble() < CHANGE_CREW ? crews.change(layout.workplaceOf[activity]) : tasks.change(activity)) {
            scorer.settle(most);
        } else {
            layout.undo();
        }
    }

    private double threshold() {
        return scorer.total() - temperature * Math.log(1 - random.nextDouble());
    }

    /** A change of crews pays only once the tasks have followed it, so they get time for that before it is judged. */
    private void kick() {
        long start = work();
        double most = threshold();
        beforeKick.copyFrom(layout);
        tries += 100 + graph.size / 16;
        if (!crews.change(layout.workplaceOf[pickActivity()])) {
            layout.undo();
        } else {
            int[] focus = Arrays.copyOf(layout.touched, layout.touchedCount);
            scorer.settle(Double.POSITIVE_INFINITY);
            int moves = Math.min(
                    MOST_KICK_MOVES,
                    KICK_MOVES_PER_TASK
                            * Arrays.stream(focus)
                                    .map(index -> layout.sizes[index])
                                    .sum());
            long until = start + MOST_KICK_PLACEMENTS;
            for (int move = 0; move < moves && work() < until && scorer.total() > most && !scorer.isSuccess(); move++) {
                int near = focus[random.nextInt(focus.length)] + (random.nextBoolean() ? 0 : random.nextInt(-1, 2));
                if (near >= 0 && near < layout.sizes.length && layout.sizes[near] > 0) {
                    tryOne(layout.lists[near][random.nextInt(layout.sizes[near])]);
                }
            }
            if (scorer.total() > most && !scorer.isSuccess()) {
                layout.copyFrom(beforeKick);
                scorer.rescore();
            }
        }
        kickWork += work() - start;
    }
}
