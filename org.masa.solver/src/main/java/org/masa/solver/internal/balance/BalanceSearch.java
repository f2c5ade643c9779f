package org.masa.solver.internal.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.masa.solver.Status;
import org.masa.solver.internal.bound.BalanceBound;
import org.masa.solver.internal.bound.CostBound;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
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
    private static final double MOSTLY_FIXED_SHARE = 0.4;
    /** With more, preparing the searches may take all of a short limit, so a rough solution comes first. */
    private static final int MANY_TASKS = 1_000;

    private final BalanceModel line;
    private int runs;

    public BalanceSearch(BalanceModel line) {
        this.line = line;
    }

    @Override
    public void run(Budget budget, Incumbent incumbent) {
        run(Tidying.leaveTime(budget), incumbent, standing -> false);
        Tidying.run(line, budget, incumbent);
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
            Worker worker = new Worker(line.graph(), estimates, incumbent, enough, random.split(), beamLeads);
            jobs.add(() -> {
                worker.run(shared, number);
                shared.stop();
            });
        }
        Threads.run(shared, jobs);
    }

    private void startFromFirstLayout(Crew agents, Budget budget, Incumbent incumbent, Predicate<Standing> enough) {
        Estimates estimates = new Estimates(line, agents);
        FirstLayout.of(line.graph(), estimates, agents, true).ifPresent(layout -> {
            FirstLayout.solution(line.graph(), estimates, layout).ifPresent(incumbent::offer);
            if (MostlyFixed.suits(line) && incumbent.objective() instanceof Objective.CycleTime) {
                MostlyFixed.run(line, layout, budget.slice(budget.remaining() * MOSTLY_FIXED_SHARE), incumbent, enough);
            }
        });
    }
}
