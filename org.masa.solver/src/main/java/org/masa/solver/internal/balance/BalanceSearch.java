package org.masa.solver.internal.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Status;
import org.masa.solver.internal.bound.BalanceBound;
import org.masa.solver.internal.bound.CostBound;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.sat.DirectSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Search;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;
import org.masa.solver.internal.serial.SerialSearch;

/** The method {@code auto} for free tasks. */
public final class BalanceSearch implements Search {
    private static final double EVENING_SHARE = 0.03;
    private static final double LEAST_EVENING_SECONDS = 0.15;
    private static final double MOST_EVENING_SECONDS = 1;
    private static final double MOSTLY_FIXED_SHARE = 0.4;
    /** With more, preparing the searches may take all of a short limit, so a rough solution comes first. */
    private static final int MANY_TASKS = 1_000;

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

    /**
     * The method {@code direct}. A greedy solution comes first, since the model's time axis and windows are only as
     * tight as the cycle time that it starts from.
     */
    public void runDirectly(Budget budget, Incumbent incumbent) {
        Crew agents = incumbent.objective().goal(0).agents();
        Budget share = budget.slice(budget.remaining() - eveningSeconds(budget));
        incumbent.raiseCycleTimeBound(BalanceBound.of(line, agents));
        if (!incumbent.standing().isProven() && !share.isOver()) {
            incumbent.enterPhase("one CP-SAT model");
            Estimates estimates = new Estimates(line, agents);
            FirstLayout.of(graph(), estimates, agents, true)
                    .flatMap(layout -> FirstLayout.solution(graph(), estimates, layout))
                    .or(() -> FirstLayout.crowded(graph(), estimates, agents, share))
                    .ifPresent(incumbent::offer);
            DirectSearch.run(line, share, incumbent, budget.threads());
        }
        even(budget, incumbent);
    }

    private static double eveningSeconds(Budget budget) {
        return Math.min(MOST_EVENING_SECONDS, budget.remaining() * EVENING_SHARE);
    }

    /** Prefers fewer moves and more even loads, whichever method found the best solution. */
    private void even(Budget budget, Incumbent incumbent) {
        arrangeEmptyWorkplaces(incumbent);
        Solution best = incumbent.standing().best().orElse(null);
        if (best == null || budget.isOver()) {
            return;
        }
        boolean hasMoves = line.moves(best) > 0;
        if (hasMoves || !isEven(best)) {
            incumbent.enterPhase("evening out the loads");
            Estimates estimates =
                    new Estimates(line, incumbent.objective().goal(0).agents());
            // Moves cost the user something. Even loads alone are not worth much of a wait after a quick proof.
            double seconds = hasMoves ? MOST_EVENING_SECONDS : Math.max(LEAST_EVENING_SECONDS, budget.now() / 4);
            Evening.run(graph(), estimates, incumbent, budget.slice(Math.min(MOST_EVENING_SECONDS, seconds)));
            arrangeEmptyWorkplaces(incumbent);
        }
    }

    private void arrangeEmptyWorkplaces(Incumbent incumbent) {
        incumbent.standing().best().ifPresent(best -> {
            Solution arranged = EmptyWorkplaces.arranged(line, best);
            if (!arranged.equals(best)) {
                incumbent.prefer(arranged);
            }
        });
    }

    /** Whether the makespans are within one step, as close as any can be that share out the same work. */
    private static boolean isEven(Solution solution) {
        long cycleTime = solution.cycleTime();
        return solution.schedules().stream().allMatch(schedule -> schedule.makespan() >= cycleTime - 1);
    }

    @Override
    public void run(Budget budget, Incumbent incumbent, Predicate<Standing> enough) {
        Crew agents = incumbent.objective().goal(0).agents();
        if (!incumbent.standing().isProven()) {
            incumbent.enterPhase("placing tasks");
            incumbent.raiseCycleTimeBound(BalanceBound.of(line, agents));
        }
        if (!incumbent.standing().isProven() && incumbent.objective() instanceof Objective.Cost cost) {
            incumbent.raiseBound(CostBound.of(line, cost));
        }
        if (incumbent.standing().status() == Status.UNKNOWN
                && !enough.test(incumbent.standing())
                && !budget.isOver()
                && (line.taskCount() > MANY_TASKS || MostlyFixed.suits(line))) {
            startFromFirstLayout(agents, budget, incumbent, enough);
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
        AtomicBoolean beamLeads = new AtomicBoolean(true);
        for (int thread = 0; thread < budget.threads(); thread++) {
            int number = thread;
            Worker worker = new Worker(graph(), estimates, incumbent, enough, random.split(), beamLeads);
            jobs.add(() -> {
                worker.run(shared, number);
                shared.stop();
            });
        }
        Threads.run(shared, jobs);
    }

    private void startFromFirstLayout(Crew agents, Budget budget, Incumbent incumbent, Predicate<Standing> enough) {
        Estimates estimates = new Estimates(line, agents);
        FirstLayout.of(graph(), estimates, agents, true).ifPresent(layout -> {
            FirstLayout.solution(graph(), estimates, layout).ifPresent(incumbent::offer);
            if (MostlyFixed.suits(line) && incumbent.objective() instanceof Objective.CycleTime) {
                MostlyFixed.run(line, layout, budget.slice(budget.remaining() * MOSTLY_FIXED_SHARE), incumbent, enough);
            }
        });
    }

    private synchronized Graph graph() {
        if (graph == null) {
            graph = new Graph(line);
        }
        return graph;
    }
}
