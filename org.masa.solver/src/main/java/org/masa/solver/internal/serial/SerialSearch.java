package org.masa.solver.internal.serial;

import java.util.ArrayList;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.search.Budget;
import java.util.Collections;
import org.masa.solver.internal.search.Incumbent;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.search.Objective;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.SplittableRandom;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;
/**
 * Solves a line with one agent a workplace. Beams of growing width ask whether values between the bound and the best
 * solution can be reached. They take turns at filling the line from the front, from the back, and from both ends.
 */
public final class SerialSearch {
    /** For the states of all threads together; less where the heap is small. */
    private static final long MOST_BYTES = 512L << 20;

    private static final int HEAP_SHARE = 4;
    private static final double GROWTH = Tune.get("grow", 2);

    /** The beams that go one way. */
    private static final class Lane {
        final Beam.Way way;
        final SplittableRandom random;
        int width = 1;
        long steps;
        boolean isTaken;
        boolean isSpent;

        Lane(Beam.Way way, SplittableRandom random) {
            this.way = way;
            this.random = random;
        }
    }

    private final SerialLine line;
    private final Side[] sides;
    private final Budget budget;
    private final Incumbent incumbent;
    private final Predicate<Standing> enough;
    private final List<Lane> lanes = new ArrayList<>();
    private final int threads;

    private SerialSearch(SerialLine line, Budget budget, Incumbent incumbent, Predicate<Standing> enough) {
        this.line = line;
        this.budget = budget;
        this.incumbent = incumbent;
        this.enough = enough;
        sides = new Side[] {new Side(line, true), new Side(line, false)};
        SplittableRandom random = new SplittableRandom(budget.seed());
        for (Beam.Way way : Beam.Way.values()) {
            if (Tune.get("way", way.ordinal()) == way.ordinal())
            lanes.add(new Lane(way, random.split()));
        }
        threads = Math.min(budget.threads(), lanes.size());
    }

    /**
     * Searches until the standing is proven or good enough, or the budget is over. Returns at once for a line of
     * another shape, and early if wider beams would need too much memory.
     */
    public static void run(BalanceModel model, Budget budget, Incumbent incumbent, Predicate<Standing> enough) {
        Optional<SerialLine> line = SerialLine.of(model, incumbent.objective().goal(0));
        if (line.isPresent() && !budget.isOver()) {
            incumbent.enterPhase("filling stations");
            SerialSearch search = new SerialSearch(line.get(), budget.slice(budget.remaining()), incumbent, enough);
            Threads.run(search.budget, Collections.nCopies(search.threads, search::work));
        }
    }

    private void work() {
        for (Lane lane = swap(null); lane != null; lane = swap(lane)) {
            if (incumbent.objective() instanceof Objective.CycleTime) {
                shorten(lane);
            } else {
                cheapen(lane);
            }
            lane.width = (int) Math.ceil(lane.width * GROWTH);
        }
    }

    /** Hands back a lane, and takes the free one that has had the least work. */
    private synchronized @Nullable Lane swap(@Nullable Lane done) {
        if (done != null) {
            done.isTaken = false;
        }
        Lane next = null;
        for (Lane lane : lanes) {
            if (!lane.isTaken && !lane.isSpent && (next == null || lane.steps < next.steps)) {
                next = lane;
            }
        }
        if (next == null || isDone()) {
            return null;
        }
        next.isTaken = true;
        return next;
    }

    private boolean isDone() {
        return budget.isOver() || incumbent.standing().isProven() || enough.test(incumbent.standing());
    }

    /** The highest value that would be news. */
    private long highest() {
        return Math.min(incumbent.objective().ceiling(), incumbent.standing().value() - 1);
    }

    private long lowest() {
        return incumbent.standing().bound();
    }

    /** The highest value that would be news and end the search, such as a takt; below the bound if there is none. */
    private long sufficient() {
        Standing now = incumbent.standing();
        long low = Math.min(now.bound(), highest() + 1) - 1;
        for (long high = highest(); low < high; ) {
            long value = high - (high - low) / 2;
            if (enough.test(new Standing(now.phase(), now.best(), value, now.bound()))) {
                low = value;
            } else {
                high = value - 1;
            }
        }
        return low;
    }

    private void shorten(Lane lane) {
        long sufficient = sufficient();
        if (sufficient >= lowest() && ask(lane, sufficient) == Beam.Verdict.UNKNOWN && incumbent.standing().best().isPresent()) {
            return;
        }
        long failed = -1;
        for (long stride = 1 + lowest() / 8; !isDone() && incumbent.standing().best().isEmpty() && failed < highest(); stride *= 4) {
            failed = Math.min(highest(), lowest() + stride);
            ask(lane, failed);
        }
        if (incumbent.standing().best().isEmpty()) {
            return;
        }
        failed = -1;
        int failures = 0;
        while (!isDone() && failed < highest()) {
            long low = Math.max(lowest(), failed + 1);
            long value = failures >= (lane.width <= 2 ? 4 : 1) ? highest() : low + (highest() - low) / 2;
            Beam.Verdict verdict = ask(lane, value);
            failed = verdict == Beam.Verdict.UNKNOWN ? value : failed;
            failures = verdict == Beam.Verdict.UNKNOWN ? failures + 1 : 0;
        }
    }

    /** A beam spends as little as it can whatever the limit, so only the bound needs lower ones. */
    private void cheapen(Lane lane) {
        Beam.Verdict verdict = Beam.Verdict.FOUND;
        while (!isDone() && verdict == Beam.Verdict.FOUND) {
            verdict = ask(lane, highest());
        }
        int width = lane.width;
        lane.width = 1 + width / 8;
        for (long high = highest() - 1; !isDone() && lowest() <= high; ) {
            long value = lowest() + (width == 1 ? (high - lowest()) / 2 : 0);
            high = ask(lane, value) == Beam.Verdict.UNKNOWN ? value - 1 : Math.min(high, highest() - 1);
        }
        lane.width = width;
    }

    private Beam.Verdict ask(Lane lane, long value) {
        if (value < lowest() || value > highest()) {
            // Another thread was faster.
            return value < lowest() ? Beam.Verdict.REFUTED : Beam.Verdict.FOUND;
        }
        Effort effort = new Effort(budget, () -> value < lowest() || value > highest() || isDone());
        Question question = new Question(line, sides, incumbent.objective().goal(value), List.of());
        effort.spend(100 + line.jobs * (10L + line.jobs / 16));
        Beam.Verdict verdict = Beam.Verdict.REFUTED;
        if (!question.isRefuted) {
            long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE) / threads;
            int widest = Beam.widest(question, bytes);
            lane.isSpent |= lane.width / 8 > widest;
            lane.width = Math.min(lane.width, 1 << 28);
            Taste taste = Taste.random(lane.random);
            Beam beam = new Beam(question, lane.way, Math.min(lane.width, widest), taste, effort);
            verdict = beam.run();
            if (verdict == Beam.Verdict.FOUND) {
                incumbent.offer(line.solution(beam.loads()));
            }
            if (Tune.LOG) System.out.printf("%.2f %s w%d v%d [%d %d] %s exact %d depth %d steps %dk s%.2f u%.2f p%.2f b%.2f%n", budget.now(), lane.way, lane.width, value, lowest(), highest() + 1, verdict, beam.exactLevels, beam.depth(), effort.steps / 1000, taste.size(), taste.urgency(), taste.packing(), taste.blend());
        }
        if (verdict == Beam.Verdict.REFUTED) {
            incumbent.raiseBound(value + 1);
        }
        effort.settle();
        lane.steps += effort.steps;
        return verdict;
    }
}
