package org.masa.solver.internal.learn;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.bound.CrewBounds;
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
    /** The latest end that any search can be asked about, since sums of a few times must be ints. */
    public static final long LATEST = 1 << 28;

    private static final int MOST_MODES = 1000;
    private static final int CONFLICTS_PER_RESTART = 50;
    private static final int CONFLICTS_NEARBY = 50;

    /** In the encoding, the arcs, the watches and the brancher together. */
    private static final long BYTES_PER_VIEW = 230;

    private static final long BYTES_PER_LAG = 140;
    private static final long BYTES_PER_CLAUSE = 50;

    private final Encoding encoding;
    private final Trail trail;
    private final Work work = new Work();
    private final Propagation propagation;
    private final Brancher brancher;
    private final Analysis analysis;

    private @Nullable Schedule guide;
    private long latest;
    private boolean refuted;

    private int restarts;

    /** One that a budget cut short. It goes on in the next run, since in a large workplace it may outlast many. */
    private @Nullable Descent descent;

    /** How far below the target the next descent aims, so that fine times are not gained a few steps at a time. */
    private long stride;

    private LearningSearch(CrewBounds bounds, Crew crew, long latest, Deductions deductions, Budget budget) {
        this.latest = latest;
        encoding = new Encoding(bounds.workplace(), crew, (int) latest, deductions);
        trail = encoding.trail;
        propagation = new Propagation(encoding, bounds, crew, work);
        refuted = !propagation.start() || propagation.run(budget) == Propagation.Outcome.CONFLICT;
        brancher = new Brancher(trail);
        analysis = new Analysis(trail, brancher::bump, work);
        work.add(100L * (encoding.lags.size() + encoding.clauses.size()));
    }

    public static boolean suits(WorkplaceModel workplace, long latest) {
        return latest <= LATEST && workplace.modes().size() <= MOST_MODES && Deductions.suit(workplace);
    }

    /** Empty if it is plain that no schedule ends by {@code latest}. The crew must be able to do every task. */
    public static Optional<LearningSearch> of(CrewBounds bounds, Crew crew, long latest, Budget budget) {
        return Deductions.of(bounds.workplace(), crew, latest, budget)
                .map(deductions -> new LearningSearch(bounds, crew, latest, deductions, budget));
    }

    /** The latest end that it can still be asked about. */
    public long latest() {
        return latest;
    }

    /** About how much memory it holds. */
    public long bytes() {
        return BYTES_PER_VIEW * trail.views()
                + BYTES_PER_LAG * encoding.lags.size()
                + BYTES_PER_CLAUSE * encoding.clauses.size()
                + trail.bytes()
                + propagation.clauses.bytes();
    }

    /** Decisions lean to this schedule, which may be too long or by another crew. */
    public void follow(Schedule schedule) {
        guide = schedule;
    }

    /** Looks for a schedule that ends by some time, which is at most {@link #latest}. */
    public ExactResult run(long by, Budget budget) {
        return run(by, budget, () -> aimingBelow(by));
    }

    /** Likewise, in short searches that each keep a random part of the schedule that it follows. */
    public ExactResult runNearby(long by, Budget budget, SplittableRandom random) {
        Schedule centre = guide;
        return centre == null
                ? run(by, budget)
                : run(
                        by,
                        budget,
                        () -> new Descent(Neighbourhood.around(centre, by, encoding, random), CONFLICTS_NEARBY, false));
    }

    /** Aiming lower is a decision like any other, so a miss refutes nothing. */
    private Descent aimingBelow(long by) {
        long[] aim = {encoding.makespan.atMost((int) (by - stride))};
        return new Descent(aim, (long) CONFLICTS_PER_RESTART * luby(++restarts), true);
    }

    private ExactResult run(long by, Budget budget, Supplier<Descent> restart) {
        if (by > latest) {
            throw new IllegalArgumentException("What has been learnt holds up to " + latest + ", not " + by + ".");
        }
        if (by < latest) {
            endDescent(Optional.empty());
            latest = by;
            refuted = refuted || !trail.raise(encoding.makespan.atMost((int) by), null, 0);
        }
        Optional<Schedule> found = Optional.empty();
        while (!refuted && found.isEmpty() && !work.exhausts(budget)) {
            if (descent == null) {
                if (guide != null) {
                    leanTo(guide);
                }
                descent = restart.get();
            }
            found = advance(descent, budget);
            if (found.isPresent() || descent.isSpent() || trail.isFull()) {
                endDescent(found);
            }
        }
        work.charge(budget);
        found.ifPresent(this::follow);
        return new ExactResult(found, refuted ? by + 1 : 0);
    }

    private void endDescent(Optional<Schedule> found) {
        if (descent != null && descent.aims) {
            stride = found.isPresent() ? 2 * (latest - found.get().makespan()) + 1 : stride / 4;
        }
        descent = null;
        backtrack(0);
    }

    /** 1, 1, 2, 1, 1, 2, 4, and so on. */
    private static int luby(int index) {
        int power = Integer.highestOneBit(index);
        return index == 2 * power - 1 ? power : luby(index - power + 1);
    }

    private Optional<Schedule> advance(Descent current, Budget budget) {
        while (!refuted) {
            Propagation.Outcome outcome = propagation.run(budget);
            if (outcome == Propagation.Outcome.CONFLICT) {
                refuted = !learn();
                current.fallBackTo(trail.level);
            } else if (outcome == Propagation.Outcome.PAUSED || current.isSpent()) {
                break;
            } else {
                long decision = current.next(trail);
                decision = decision == Literals.TRUE ? brancher.next() : decision;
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
        return propagation.clauses.learn(lesson.literals(), lesson.span()) || learn();
    }

    private void backtrack(int level) {
        brancher.backtrack(level);
        propagation.backtrack(level);
    }

    /** Settles the open task that can start first: its way, then its start, then its end. */
    private long nextInTime() {
        long decision = Literals.TRUE;
        long first = Long.MAX_VALUE;
        work.add(3L * encoding.ways.length);
        for (int task = 0; task < encoding.ways.length; task++) {
            Point start = encoding.start(task);
            long key = (long) start.earliest(trail) << Integer.SIZE
                    | (guide == null ? start.latest(trail) : brancher.leaning(start.view()));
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
                brancher.leanTo(way.isTakenIn(schedule) ? way.chosen() : Literals.not(way.chosen()));
            }
        }
        for (Encoding.Order order : encoding.orders) {
            brancher.leanTo(order.isKeptIn(schedule) ? order.literal() : Literals.not(order.literal()));
        }
        work.add(4L * encoding.orders.size());
    }

    private void leanTo(Point point, long time) {
        brancher.leanTo(point.atLeast((int) Math.min(LATEST, time)));
        brancher.leanTo(point.atMost((int) Math.min(LATEST, time)));
    }
}
