package org.masa.solver.internal.auto;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.ExactResult;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.sat.WorkplaceSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;
import org.masa.solver.internal.shop.ShopSearch;

/**
 * The shortest cycle time of a line whose one workplace gets all the agents. With no crews to choose, the threads take
 * turns at the methods that suit the workplace, each for its share of the time.
 */
final class SoleSearch {
    /** Beyond this CP-SAT hardly ever closes the gap of a shop. */
    private static final int MOST_TASKS_FOR_A_PROOF = 240;

    private static final double TURN_SECONDS = 0.05;
    private static final double FIRST_SAT_SECONDS = 0.5;

    private enum Method {
        /** Tabu search in a shop, and else annealing. */
        LOCAL(false),
        /** The learning search, for a schedule shorter than the best or the proof that there is none. */
        DESCENT(true),
        /** The same, keeping most of the best schedule. */
        NEARBY(false),
        /** The learning search on a target a little above the bound. */
        ASCENT(true),
        SAT(true);

        final boolean oneAtATime;

        Method(boolean oneAtATime) {
            this.oneAtATime = oneAtATime;
        }
    }

    private final SharedSearch shared;
    private final Ledger ledger;
    private final Crew crew;
    private final Budget budget;
    private final Predicate<Standing> enough;
    private final Optional<ShopSearch> shop;

    private final Map<Method, Integer> shares = new EnumMap<>(Method.class);
    private final Map<Method, Double> spent = new EnumMap<>(Method.class);
    private final Set<Method> running = EnumSet.noneOf(Method.class);

    private final Learner descent;
    private double ascentShare = 0.5;

    /** The running turn of CP-SAT, when it may be renewed, and the shortest makespan that it knows of. */
    private @Nullable Budget satTurn;

    private double satRenewal;
    private volatile long satKnows;

    private SoleSearch(SharedSearch shared, Crew crew, Predicate<Standing> enough) {
        this.shared = shared;
        this.crew = crew;
        this.enough = enough;
        ledger = shared.ledgers().get(0);
        budget = shared.budget();
        shop = ledger.shopSearch(crew);
        descent = new Learner(ledger, crew);
    }

    /** Whether the learning search suits can change with the first schedule, and with each better one. */
    private void assignShares() {
        shares.clear();
        boolean learns = descent.suits(ledger.worthReaching(crew));
        boolean provable = ledger.workplace().taskCount() <= MOST_TASKS_FOR_A_PROOF;
        if (shop.isPresent()) {
            shares.put(Method.LOCAL, provable ? 3 : 19);
            shares.put(Method.DESCENT, learns ? 1 : 0);
            shares.put(Method.SAT, provable ? 4 : 1);
        } else if (learns) {
            shares.putAll(Map.of(Method.LOCAL, 2, Method.DESCENT, 8, Method.NEARBY, 7));
            shares.putAll(Map.of(Method.ASCENT, 1, Method.SAT, 2));
        } else {
            shares.putAll(Map.of(Method.LOCAL, 1, Method.SAT, 1));
        }
    }

    /** The crew must be allowed, and able to do every task. */
    static void run(SharedSearch shared, Crew crew, Predicate<Standing> enough) {
        shared.recordBest();
        SoleSearch search = new SoleSearch(shared, crew, enough);
        SplittableRandom seeds = new SplittableRandom(shared.budget().seed());
        List<Runnable> jobs = new ArrayList<>();
        for (int thread = 0; thread < shared.budget().threads(); thread++) {
            SplittableRandom random = seeds.split();
            jobs.add(() -> search.work(random));
        }
        Threads.run(shared.budget(), jobs);
    }

    private void work(SplittableRandom random) {
        Learner nearby = new Learner(ledger, crew);
        for (report(); !budget.isOver(); report()) {
            Method method = begin();
            long bound = ledger.bound(crew);
            long target = ledger.worthReaching(crew);
            double before = budget.now();
            if (bound <= target) {
                switch (method) {
                    case LOCAL -> searchLocally(bound, target, random.nextLong());
                    case DESCENT -> descent.decide(target, budget.slice(TURN_SECONDS));
                    case NEARBY -> nearby.searchNearby(target, budget.slice(TURN_SECONDS), random);
                    case ASCENT -> ascend(bound, target);
                    case SAT -> askSat(bound);
                }
            }
            budget.charge(1e-5);
            end(method, budget.now() - before);
        }
    }

    private void searchLocally(long bound, long target, long seed) {
        Optional<Schedule> best = ledger.schedule(crew);
        if (best.isPresent() && shop.isPresent()) {
            ledger.record(shop.get().step(best.get(), bound, budget, seed));
        } else {
            Attempts.anneal(ledger, crew, target, budget.slice(TURN_SECONDS + spent(Method.LOCAL) / 2), seed);
        }
    }

    private void ascend(long bound, long target) {
        long tried = bound + (long) (ascentShare * (double) (target - bound));
        new Learner(ledger, crew).decide(tried, budget.slice(TURN_SECONDS + spent(Method.ASCENT) / 4));
        ascentShare = ledger.isDecided(crew, tried) ? Math.min(0.5, ascentShare * 1.3) : ascentShare / 2;
    }

    /** With half of several threads to itself, CP-SAT goes on for as long as it keeps up with the others. */
    private void askSat(long bound) {
        boolean stays = budget.threads() > 1 && hasHalf(Method.SAT);
        Budget turn = budget.slice(stays ? budget.remaining() : FIRST_SAT_SECONDS + 2 * spent(Method.SAT));
        synchronized (this) {
            satTurn = turn;
            satRenewal = budget.now() + Math.max(FIRST_SAT_SECONDS, spent(Method.SAT) / 2);
            satKnows = ledger.makespan(crew);
        }
        hearSat(WorkplaceSearch.shorten(ledger.workplace(), crew, bound, ledger.schedule(crew), turn, this::hearSat));
    }

    private void hearSat(ExactResult result) {
        result.schedule().ifPresent(schedule -> satKnows = schedule.makespan());
        ledger.record(crew, result);
        report();
    }

    private void report() {
        shared.harvest(List.of(crew));
        shared.incumbent().raiseBound(ledger.bound(crew));
        if (shared.standing().isProven() || enough.test(shared.standing())) {
            budget.stop();
        }
    }

    private synchronized boolean hasHalf(Method method) {
        return 2 * share(method) >= shares.values().stream().reduce(0, Integer::sum);
    }

    private int share(Method method) {
        return shares.getOrDefault(method, 0);
    }

    private synchronized double spent(Method method) {
        return spent.getOrDefault(method, 0.0);
    }

    /** The method that is furthest behind its share. CP-SAT is slow to start, so it counts its first turn in advance. */
    private synchronized Method begin() {
        assignShares();
        Method next = Method.LOCAL;
        for (Method method : Method.values()) {
            if (share(method) > 0
                    && !(method.oneAtATime && running.contains(method))
                    && progress(method) < progress(next)) {
                next = method;
            }
        }
        running.add(next);
        return next;
    }

    private double progress(Method method) {
        return (spent(method) + (method == Method.SAT ? 2 : 1) * TURN_SECONDS) / share(method);
    }

    private synchronized void end(Method method, double seconds) {
        running.remove(method);
        spent.merge(method, seconds, Double::sum);
        if (satTurn != null && ledger.makespan(crew) < satKnows && budget.now() > satRenewal) {
            satTurn.stop();
        }
    }
}
