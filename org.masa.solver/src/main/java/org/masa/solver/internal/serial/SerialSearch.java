package org.masa.solver.internal.serial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;

/**
 * Solves a line with one agent a workplace. Beams of growing width ask whether values between the bound and the best
 * solution can be reached. They take turns at filling the line from the front, from the back, and from both ends.
 */
public final class SerialSearch {
    private static final int MOST_THREADS = 6;
    private static final double SECONDS_FOR_TODAY = 0.1;

    private final Inquiry inquiry;
    private final List<Lane> freeLanes = new ArrayList<>();

    private SerialSearch(Inquiry inquiry) {
        this.inquiry = inquiry;
    }

    /**
     * Searches until the standing is proven or good enough, or the budget is over. Returns at once for a line of
     * another shape, and early if wider beams would need too much memory.
     */
    public static void run(BalanceModel model, Budget budget, Incumbent incumbent, Predicate<Standing> enough) {
        Optional<SerialLine> line = budget.isOver()
                ? Optional.empty()
                : SerialLine.of(model, incumbent.objective().goal(0));
        if (line.isEmpty()) {
            return;
        }
        incumbent.enterPhase("filling stations");
        long bytes = Budget.bytes();
        if (model.hasNow()) {
            // Coming first, a plan that moves nothing is kept unless another is better. Its bounds are not used.
            Incumbent today = new Incumbent(incumbent.objective(), standing -> {});
            search(
                    line.get().pinnedToNow(),
                    budget.slice(Math.min(SECONDS_FOR_TODAY, budget.remaining() / 8)),
                    today,
                    standing -> false,
                    bytes);
            today.close().best().ifPresent(incumbent::offer);
        }
        search(line.get(), budget.slice(budget.remaining()), incumbent, enough, bytes);
    }

    static void search(SerialLine line, Budget budget, Incumbent incumbent, Predicate<Standing> enough, long bytes) {
        int threads = Math.min(budget.threads(), MOST_THREADS);
        SerialSearch search = new SerialSearch(new Inquiry(line, budget, incumbent, enough, bytes / threads));
        SplittableRandom random = new SplittableRandom(budget.seed());
        Beam.Way[] ways = Beam.Way.values();
        for (int lane = 0; lane < Math.max(ways.length, threads); lane++) {
            search.freeLanes.add(new Lane(search.inquiry, ways[lane % ways.length], random.split()));
        }
        Threads.run(budget, Collections.nCopies(threads, search::work));
    }

    private void work() {
        for (Lane lane = swap(null); lane != null; lane = swap(lane)) {
            lane.runRound();
        }
    }

    /** Hands back a lane, and takes the free one that has had the least work. */
    private synchronized @Nullable Lane swap(@Nullable Lane done) {
        if (done != null && !done.isSpent()) {
            freeLanes.add(done);
        }
        if (freeLanes.isEmpty() || inquiry.isDone()) {
            return null;
        }
        Lane next = Collections.min(freeLanes, Comparator.comparingLong(Lane::steps));
        freeLanes.remove(next);
        return next;
    }
}
