package org.masa.solver.internal.auto;

import java.util.Optional;
import java.util.SplittableRandom;
import org.masa.solver.internal.anneal.Annealer;
import org.masa.solver.internal.anneal.Draft;
import org.masa.solver.internal.branch.OrderSearch;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.sat.WorkplaceSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.shop.ShopSearch;

/** The two ways to learn more of one workplace with one crew. Each failure makes the next attempt longer. */
final class Attempts {
    static final double GROWTH = 1.6;
    private static final int FIRST_MOVES_PER_TASK = 15;
    private static final double FIRST_BRANCHING_SECONDS = 0.06;
    private static final double FIRST_LEARNING_SECONDS = 0.03;
    private static final int TIME_OUTS_BEFORE_SAT = 3;
    private static final int MOST_FIRST_MOVES = 2000;

    private static final int FAILURES_BEFORE_LEARNING = 3;
    private static final double LEARNING_SHARE = 1;

    /** Of annealing; the other searches are given their time by it. */
    private static final double SECONDS_PER_MOVE_AND_TASK = 6e-8;

    private Attempts() {}

    /**
     * Looks for a schedule for as long as the crew's failures have earned: by tabu search in a shop, and else by annealing,
     * followed by the learning search once that has failed a few times.
     */
    static void anneal(Ledger ledger, Crew crew, long cycleTime, Budget budget, long seed) {
        int failures = ledger.trial(crew).failures();
        long moves = (long) (firstMoves(ledger) * Math.pow(GROWTH, failures));
        Optional<ShopSearch> shop = ledger.shopSearch(crew);
        Annealer annealer = annealed(ledger, crew, cycleTime, shop.isPresent() ? 0 : moves, budget, seed);
        double seconds = (double) moves * ledger.workplace().taskCount() * SECONDS_PER_MOVE_AND_TASK;
        SplittableRandom random = new SplittableRandom(seed);
        if (shop.isPresent()) {
            Budget slice = budget.slice(seconds);
            while (ledger.makespan(crew) > cycleTime && ledger.schedule(crew).isPresent() && !slice.isOver()) {
                ledger.record(
                        shop.get().step(ledger.schedule(crew).orElseThrow(), cycleTime, slice, random.nextLong()));
            }
        } else if (failures >= FAILURES_BEFORE_LEARNING) {
            // Step by step, so that the outlook hears how near a crew has come even if it misses.
            Learner learner = new Learner(ledger, crew);
            Budget slice = budget.slice(LEARNING_SHARE * seconds);
            while (!ledger.isDecided(crew, cycleTime) && learner.suits(ledger.worthReaching(crew)) && !slice.isOver()) {
                learner.searchNearby(ledger.worthReaching(crew), slice, random);
            }
        }
        boolean failed = ledger.makespan(crew) > cycleTime && !budget.isOver();
        ledger.recordAnnealing(crew, failures + (failed ? 1 : 0), annealer.draft());
    }

    /** Anneals for a share of the first length, and does not hold a miss against the crew. */
    static void glance(Ledger ledger, Crew crew, long cycleTime, double share, Budget budget, long seed) {
        Annealer annealer = annealed(ledger, crew, cycleTime, (long) (firstMoves(ledger) * share), budget, seed);
        ledger.recordAnnealing(crew, 0, annealer.draft());
    }

    private static double firstMoves(Ledger ledger) {
        return Math.min(
                MOST_FIRST_MOVES, FIRST_MOVES_PER_TASK * ledger.workplace().taskCount());
    }

    private static Annealer annealed(Ledger ledger, Crew crew, long cycleTime, long moves, Budget budget, long seed) {
        Annealer annealer = new Annealer(ledger.blocks(), ledger.bounds(), crew, cycleTime, seed, budget);
        Ledger.Trial nearest = null;
        for (Ledger.Trial trial : ledger.trials()) {
            if (trial.draft().isPresent() && (nearest == null || remoteness(trial, crew) < remoteness(nearest, crew))) {
                nearest = trial;
            }
        }
        if (nearest != null) {
            annealer.consider(nearest.draft().orElseThrow());
        }
        Optional<Schedule> known = ledger.schedule(crew);
        if (known.isPresent()) {
            annealer.consider(Draft.of(ledger.blocks(), known.get()));
        }
        annealer.run(moves);
        annealer.best().ifPresent(ledger::record);
        return annealer;
    }

    private static double remoteness(Ledger.Trial trial, Crew crew) {
        return trial.crew().distanceTo(crew) + 1.0 / (2 + trial.failures());
    }

    /**
     * Decides exactly whether the crew reaches the cycle time. If {@code latest} is later, it also looks for the
     * shortest makespan up to there. Returns whether it decided.
     */
    static boolean decide(Learners learners, Ledger ledger, Crew crew, long cycleTime, long latest, Budget budget) {
        long limit = Math.min(latest, ledger.horizon());
        long enough = Math.min(cycleTime, limit);
        int attempt = ledger.trial(crew).timeOuts();
        WorkplaceModel workplace = ledger.workplace();
        if (OrderSearch.suits(workplace)) {
            Budget slice = budget.slice(FIRST_BRANCHING_SECONDS * Math.pow(2, attempt));
            ledger.record(crew, OrderSearch.run(workplace, crew, enough, limit, slice));
        }
        Learner learner = learners.of(ledger, crew);
        boolean learns = learner.suits(limit);
        if (learns) {
            Budget slice = budget.slice(FIRST_LEARNING_SECONDS * Math.pow(2, attempt));
            while (!ledger.isDecided(crew, enough) && learner.suits(limit) && !slice.isOver()) {
                learner.decide(Math.min(limit, ledger.worthReaching(crew)), slice);
            }
        }
        int satAttempt = learns ? attempt - TIME_OUTS_BEFORE_SAT : attempt;
        if (!ledger.isDecided(crew, cycleTime) && satAttempt >= 0) {
            ledger.record(crew, WorkplaceSearch.run(workplace, crew, enough, limit, budget, satAttempt));
        }
        boolean decided = ledger.isDecided(crew, cycleTime);
        if (!decided && !budget.isOver()) {
            ledger.recordTimeOut(crew);
        }
        return decided;
    }
}
