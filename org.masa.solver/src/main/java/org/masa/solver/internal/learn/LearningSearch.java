package org.masa.solver.internal.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.bound.Workload;
import org.masa.solver.internal.branch.Deductions;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.ExactResult;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;

/**
 * Lazy clause generation for one workplace and one crew. It does less at each node than CP-SAT, but starts in a
 * millisecond, and can pause and go on with all that it has learnt as long as the makespan asked for only falls.
 */
public final class LearningSearch {
    /** Sums of a few times must be ints, and weighted sums of all times longs. */
    private static final long LATEST = 1 << 28;

    private static final int MOST_MODES = 1000;
    private static final long HEAVIEST = 1 << 10;
    private static final int LARGEST_WEIGHED_CREW = 1 << 20;

    /** Tasks tied by upper lags can push each other a few steps at a time. */
    private static final int MOST_EVENTS = 1 << 19;

    private static final int CONFLICTS_PER_RESTART = 50;
    private static final int CONFLICTS_NEARBY = 50;
    private static final int FIRST_CLAUSES = 2000;
    private static final double SECONDS_PER_VISIT = 3e-9;

    private final Encoding encoding;
    private final Trail trail;
    private final Clauses clauses;
    private final Arcs arcs;
    private final List<Capacity> capacities;
    private final List<Load> loads = new ArrayList<>();
    private final Brancher brancher;
    private final Analysis analysis;

    private @Nullable Schedule guide;
    private long latest;
    private boolean refuted;
    private int propagated;
    private int restarts;
    private int mostClauses = FIRST_CLAUSES;
    private long visits;
    private long charged;

    private LearningSearch(CrewBounds bounds, Crew crew, long latest, Deductions deductions) {
        this.latest = latest;
        encoding = new Encoding(bounds.workplace(), crew, (int) latest, deductions);
        trail = encoding.trail;
        clauses = new Clauses(trail);
        arcs = new Arcs(trail, encoding.lags);
        capacities = encoding.capacities();
        addLoads(bounds, crew);
        refuted = !(encoding.clauses.stream().allMatch(clauses::require) && arcs.start() && propagate());
        brancher = new Brancher(trail);
        analysis = new Analysis(trail, brancher::bump);
        visits = 100L * (encoding.lags.size() + encoding.clauses.size());
    }

    public static boolean suits(WorkplaceModel workplace, long latest) {
        return latest < LATEST && workplace.modes().size() <= MOST_MODES && Deductions.suit(workplace);
    }

    /** Empty if it is plain that no schedule ends by {@code latest}. The crew must be able to do every task. */
    public static Optional<LearningSearch> of(CrewBounds bounds, Crew crew, long latest, Budget budget) {
        return Deductions.of(bounds.workplace(), crew, latest, budget)
                .map(deductions -> new LearningSearch(bounds, crew, latest, deductions));
    }

    private void addLoads(CrewBounds bounds, Crew crew) {
        if (crew.size() > LARGEST_WEIGHED_CREW || Arrays.stream(encoding.ways).allMatch(ways -> ways.length == 1)) {
            return;
        }
        Workload workload = bounds.workload(crew);
        long[] weights = new long[crew.typeCount()];
        Arrays.setAll(weights, type -> Math.round(HEAVIEST * workload.weight(type)));
        loads.add(new Load(encoding, crew, weights));
        for (int type = 0; type < weights.length; type++) {
            if (crew.has(type)) {
                long[] alone = new long[weights.length];
                alone[type] = 1;
                loads.add(new Load(encoding, crew, alone));
            }
        }
    }

    /** The latest end that it can still be asked about. */
    public long latest() {
        return latest;
    }

    /** Decisions lean to this schedule, which may be too long or by another crew. */
    public void follow(Schedule schedule) {
        guide = schedule;
    }

    /** Looks for a schedule that ends by some time, which is at most {@link #latest}. */
    public ExactResult run(long by, Budget budget) {
        return run(by, budget, () -> search(new long[0], CONFLICTS_PER_RESTART * luby(++restarts), budget));
    }

    /** Likewise, in short searches that each keep a random part of the schedule that it follows. */
    public ExactResult runNearby(long by, Budget budget, SplittableRandom random) {
        Schedule centre = guide;
        return centre == null
                ? run(by, budget)
                : run(
                        by,
                        budget,
                        () -> search(Neighbourhood.around(centre, by, encoding, random), CONFLICTS_NEARBY, budget));
    }

    private ExactResult run(long by, Budget budget, Supplier<Optional<Schedule>> restart) {
        latest = by;
        refuted = refuted || !trail.raise(encoding.makespan.atMost((int) by), null, 0);
        Optional<Schedule> found = Optional.empty();
        while (!refuted && found.isEmpty() && trail.size < MOST_EVENTS && !isOver(budget)) {
            if (guide != null) {
                leanTo(guide);
            }
            found = restart.get();
            backtrack(0);
            if (clauses.learntCount() > mostClauses) {
                clauses.forget();
                mostClauses += FIRST_CLAUSES / 20;
            }
        }
        found.ifPresent(this::follow);
        return new ExactResult(found, refuted ? by + 1 : 0);
    }

    /** 1, 1, 2, 1, 1, 2, 4, and so on. */
    private static int luby(int index) {
        int power = Integer.highestOneBit(index);
        return index == 2 * power - 1 ? power : luby(index - power + 1);
    }

    private Optional<Schedule> search(long[] first, int mostConflicts, Budget budget) {
        int taken = 0;
        // By level: how many of the first decisions were behind it.
        int[] takenAt = new int[first.length + 1];
        for (int met = 0; trail.size < MOST_EVENTS; ) {
            if (!propagate()) {
                met++;
                if (!learn()) {
                    refuted = true;
                    break;
                }
                taken = trail.level < takenAt.length ? takenAt[trail.level] : taken;
            } else if (met >= mostConflicts || trail.size >= MOST_EVENTS || (met % 16 == 15 && isOver(budget))) {
                break;
            } else {
                while (taken < first.length && (trail.holds(first[taken]) || trail.fails(first[taken]))) {
                    taken++;
                }
                if (trail.level < takenAt.length) {
                    takenAt[trail.level] = taken;
                }
                long decision = taken < first.length ? first[taken] : brancher.next();
                decision = decision == Literals.TRUE ? nextInTime() : decision;
                if (decision == Literals.TRUE) {
                    return Optional.of(encoding.read());
                }
                trail.decide(decision);
            }
        }
        return Optional.empty();
    }

    private boolean learn() {
        Analysis.Lesson lesson = analysis.analyse();
        if (lesson == null) {
            return false;
        }
        backtrack(lesson.level());
        brancher.decay();
        return clauses.learn(lesson.literals(), lesson.span()) || learn();
    }

    private void backtrack(int level) {
        brancher.backtrack(level);
        trail.backtrack(level);
        propagated = Math.min(propagated, trail.size);
    }

    /** The cheap rules come first. */
    private boolean propagate() {
        do {
            for (; propagated < trail.size && trail.size < MOST_EVENTS; propagated++) {
                visits += 12;
                if (!clauses.propagate(propagated) || !arcs.propagate(propagated)) {
                    return false;
                }
            }
            for (int i = 0; i < loads.size() && propagated == trail.size; i++) {
                visits += 2L * encoding.ways.length;
                if (!loads.get(i).propagate()) {
                    return false;
                }
            }
            for (int i = 0; i < capacities.size() && propagated == trail.size; i++) {
                if (!capacities.get(i).propagate()) {
                    return false;
                }
            }
        } while (propagated < trail.size && trail.size < MOST_EVENTS);
        return true;
    }

    /** Settles the open task that can start first: its way, then its start, then its end. */
    private long nextInTime() {
        long decision = Literals.TRUE;
        long first = Long.MAX_VALUE;
        visits += 3L * encoding.ways.length;
        for (int task = 0; task < encoding.ways.length; task++) {
            Point start = encoding.start(task);
            long key = (long) start.earliest(trail) << Integer.SIZE
                    | (guide == null ? start.latest(trail) : brancher.leanings()[start.view() / 2]);
            if (key < first) {
                long open = openPart(task);
                decision = open == Literals.TRUE ? decision : open;
                first = open == Literals.TRUE ? first : key;
            }
        }
        return decision;
    }

    private long openPart(int task) {
        long open = Literals.TRUE;
        for (Encoding.Way way : encoding.ways[task]) {
            if (!trail.holds(way.chosen())
                    && !trail.fails(way.chosen())
                    && (open == Literals.TRUE || brancher.leansTo(way.chosen()))) {
                open = way.chosen();
            }
        }
        if (open != Literals.TRUE) {
            return open;
        }
        Point point = isOpen(encoding.start(task)) ? encoding.start(task) : encoding.end(task);
        return isOpen(point) ? point.atMost(point.earliest(trail)) : Literals.TRUE;
    }

    private boolean isOpen(Point point) {
        return point.earliest(trail) < point.latest(trail);
    }

    private void leanTo(Schedule schedule) {
        for (int task = 0; task < schedule.size(); task++) {
            leanTo(encoding.end(task), schedule.end(task));
            leanTo(encoding.start(task), schedule.start(task));
            for (Encoding.Way way : encoding.ways[task]) {
                boolean same = way.mode().index() == schedule.mode(task).index();
                brancher.leanTo(same ? way.chosen() : Literals.not(way.chosen()));
            }
        }
        for (Encoding.Order order : encoding.orders) {
            boolean kept = schedule.end(order.first()) <= schedule.start(order.second());
            brancher.leanTo(kept ? order.literal() : Literals.not(order.literal()));
        }
        visits += 4L * encoding.orders.size();
    }

    private void leanTo(Point point, long time) {
        brancher.leanTo(point.atLeast((int) Math.min(LATEST, time)));
        brancher.leanTo(point.atMost((int) Math.min(LATEST, time)));
    }

    private boolean isOver(Budget budget) {
        long all = visits + clauses.visits + arcs.visits + 10 * analysis.visits;
        for (Capacity capacity : capacities) {
            all += capacity.visits;
        }
        budget.charge((double) (all - charged + 100) * SECONDS_PER_VISIT);
        charged = all;
        return budget.isOver();
    }
}
