package org.masa.solver.internal.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.search.Budget;

/**
 * Keeps a few good and unlike schedules of a shop, and starts each tabu search halfway between two of them. Safe to share
 * between threads.
 */
public final class ShopSearch {
    private static final int POOL = 6;
    private static final int PATIENCE_PER_TASK = 30;

    /** Two schedules are alike if their starts differ by less than this share of a task's time, on average. */
    private static final double ALIKE = 0.3;

    /** How far starts are moved at random, as shares of the makespan: to fill the pool, and between two of it. */
    private static final double SHAKE = 0.3;

    private static final double NOISE = 0.01;

    private final Shop shop;
    private final List<Schedule> pool = new ArrayList<>();
    private int capacity = POOL;

    /** How many searches in a row have added nothing to the pool. */
    private int barren;

    public ShopSearch(Shop shop) {
        this.shop = shop;
    }

    /** One tabu search, from the known schedule if that is better than all of its own. It ends early at the target. */
    public Schedule step(Schedule known, long target, Budget budget, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Mode[] modes = new Mode[shop.tasks];
        long[] keys = new long[shop.tasks];
        chooseStart(known, modes, keys, random);
        Schedule found =
                new TabuSearch(shop, random).improve(modes, keys, target, PATIENCE_PER_TASK * shop.tasks, budget);
        if (!budget.isOver()) {
            admit(found);
        }
        return found;
    }

    private synchronized void chooseStart(Schedule known, Mode[] modes, long[] keys, SplittableRandom random) {
        if (pool.isEmpty() || known.makespan() < pool.get(0).makespan()) {
            blend(known, known, 0, modes, keys, random);
        } else if (pool.size() < capacity) {
            Schedule any = pool.get(random.nextInt(pool.size()));
            blend(any, any, SHAKE, modes, keys, random);
        } else {
            int first = random.nextInt(pool.size());
            int second = (first + 1 + random.nextInt(pool.size() - 1)) % pool.size();
            blend(pool.get(first), pool.get(second), NOISE, modes, keys, random);
        }
    }

    /** A weighted mean of the starts keeps every order that both schedules have. */
    private void blend(Schedule one, Schedule other, double noise, Mode[] modes, long[] keys, SplittableRandom random) {
        double weight = random.nextDouble(0.3, 0.7);
        for (int task = 0; task < shop.tasks; task++) {
            modes[task] = (random.nextDouble() < weight ? one : other).mode(task);
            double shift = weight * (double) (one.start(task) - other.start(task))
                    + noise * random.nextDouble() * (double) one.makespan();
            keys[task] = other.start(task) + (long) shift;
        }
    }

    /** A schedule takes the place of one that is like it, or else of the worst. */
    private synchronized void admit(Schedule found) {
        Schedule rival = pool.size() < capacity ? null : pool.get(pool.size() - 1);
        double nearest = ALIKE;
        for (Schedule member : pool) {
            double distance = distance(member, found);
            if (distance < nearest) {
                nearest = distance;
                rival = member;
            }
        }
        barren = rival == null || found.makespan() < rival.makespan() ? 0 : barren + 1;
        if (rival == null || found.makespan() <= rival.makespan()) {
            pool.remove(rival);
            pool.add(0, found);
            pool.sort(Comparator.comparingLong(Schedule::makespan));
        }
        if (barren > 3 * capacity) {
            // The pool has run dry: a larger one grows from its best.
            pool.subList(1, pool.size()).clear();
            capacity += capacity / 2;
            barren = 0;
        }
    }

    private double distance(Schedule one, Schedule other) {
        double shifts = 0;
        double work = 1;
        for (int task = 0; task < shop.tasks; task++) {
            shifts += (double) Math.abs(one.start(task) - other.start(task));
            work += (double) (one.end(task) - one.start(task));
        }
        return shifts / work;
    }
}
