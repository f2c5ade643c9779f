package org.masa.solver.internal.balance;

import org.masa.solver.internal.serial.SerialSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.bound.BalanceBound;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.sat.DirectSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Search;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;

/**
 * The method {@code auto} for free tasks. Each thread anneals in rounds of doubling length; between its rounds, the
 * first one also tries to raise the bound and to decide the line exactly.
 */
public final class BalanceSearch implements Search {
    private static final double EVENING_SHARE = 0.03;
    private static final double MOST_EVENING_SECONDS = 1;
    private static final double FIRST_SECONDS_PER_TASK = 1e-3;
    private static final double LEAST_EXACT_SECONDS = 0.1;
    /** Beyond so many pairs of task and workplace, a round must be long for CP-SAT to get anywhere. */
    private static final double PAIRS_PER_SECOND = 1_500;

    private final BalanceModel line;
    private @Nullable Graph graph;
    private int runs;

    public BalanceSearch(BalanceModel line) {
        this.line = line;
    }

    @Override
    public void run(Budget budget, Incumbent incumbent) {
        run(budget.slice(budget.remaining() - eveningSeconds(budget)), incumbent, standing -> false);
        even(budget, incumbent);
    }

    public static double eveningSeconds(Budget budget) {
        return Math.min(MOST_EVENING_SECONDS, budget.remaining() * EVENING_SHARE);
    }

    /** Prefers fewer moves and more even loads, whichever method found the best solution. */
    public void even(Budget budget, Incumbent incumbent) {
        if (incumbent.standing().best().isPresent() && !budget.isOver()) {
            incumbent.enterPhase("evening out the loads");
            Estimates estimates =
                    new Estimates(line, incumbent.objective().goal(0).agents());
            Evening.run(graph(), estimates, incumbent, budget.slice(MOST_EVENING_SECONDS));
        }
    }

    @Override
    public void run(Budget budget, Incumbent incumbent, Predicate<Standing> enough) {
        Crew agents = incumbent.objective().goal(0).agents();
        if (!incumbent.standing().isProven()) {
            incumbent.enterPhase("placing tasks");
            incumbent.raiseCycleTimeBound(BalanceBound.of(line, agents));
        }
        if (!incumbent.standing().isProven() && !enough.test(incumbent.standing())) {
            SerialSearch.run(line, budget, incumbent, enough);
        }
        if (incumbent.standing().isProven() || enough.test(incumbent.standing()) || budget.isOver()) {
            return;
        }
        if (line.activityCount() == 0) {
            DirectSearch.run(line, budget, incumbent, 1, enough);
            return;
        }
        Estimates estimates = new Estimates(line, agents);
        SplittableRandom random = new SplittableRandom(budget.seed() + runs++);
        Budget shared = budget.slice(budget.remaining());
        incumbent.enterPhase("balancing and proving");
        List<Runnable> jobs = new ArrayList<>();
        for (int thread = 0; thread < budget.threads(); thread++) {
            boolean proves = thread == 0;
            SplittableRandom own = random.split();
            jobs.add(() -> {
                work(estimates, shared, incumbent, enough, proves, own);
                shared.stop();
            });
        }
        Threads.run(shared, jobs);
    }

    private void work(
            Estimates estimates,
            Budget budget,
            Incumbent incumbent,
            Predicate<Standing> enough,
            boolean proves,
            SplittableRandom random) {
        boolean relaxed = false;
        double seconds = FIRST_SECONDS_PER_TASK * line.taskCount();
        for (int round = 0;
                !budget.isOver() && !incumbent.standing().isProven() && !enough.test(incumbent.standing());
                round++) {
            double length = budget.remaining() < 2 * seconds ? budget.remaining() : seconds;
            Optional<Layout> layout = start(estimates, incumbent, proves && round == 0);
            layout.ifPresent(first ->
                    new BalanceAnnealer(graph(), estimates, incumbent, first, random).run(budget, length, enough));
            if (layout.isEmpty() && !proves) {
                LockSupport.parkNanos(10_000_000);
            }
            double exact = Math.max(LEAST_EXACT_SECONDS, seconds);
            boolean inReach = (double) line.taskCount() * line.workplaceCount() <= PAIRS_PER_SECOND * exact;
            if (proves
                    && !enough.test(incumbent.standing())
                    && (inReach || incumbent.standing().best().isEmpty())) {
                DirectSearch.run(line, budget.slice(exact), incumbent, 1, enough);
                relaxed = relaxed || DirectSearch.relax(line, budget.slice(exact / 2), incumbent);
            }
            budget.charge(1e-4);
            seconds *= 2;
        }
    }

    private Optional<Layout> start(Estimates estimates, Incumbent incumbent, boolean fromNow) {
        Crew agents = incumbent.objective().goal(0).agents();
        Optional<Solution> best = incumbent.standing().best();
        if (best.isPresent()) {
            return Optional.of(Layout.of(graph(), agents, best.get()));
        }
        return FirstLayout.of(graph(), estimates, agents, agents.size(), fromNow || line.maxMoves() < line.taskCount());
    }

    private synchronized Graph graph() {
        if (graph == null) {
            graph = new Graph(line);
        }
        return graph;
    }
}
