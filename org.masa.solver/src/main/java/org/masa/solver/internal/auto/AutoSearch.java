package org.masa.solver.internal.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.bound.LineBound;
import org.masa.solver.internal.branch.OrderSearch;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Search;
import org.masa.solver.internal.search.Standing;
import org.masa.solver.internal.search.Threads;

/**
 * The method {@code auto} for fixed tasks. One object may run several searches on its line, one after another and with other counts or
 * objectives; each starts from all that the earlier ones learnt of the workplaces.
 */
public final class AutoSearch implements Search {
    private static final double TRIM_SHARE = 0.015;
    private static final double MOST_TRIM_SECONDS = 1;
    private static final double OPENING_SHARE = 0.03;
    private static final double MOST_OPENING_SECONDS = 0.1;

    private final LineModel line;
    private final List<Ledger> ledgers = new ArrayList<>();
    private final Learners learners = new Learners(Budget.bytes());
    private int runs;

    public AutoSearch(LineModel line) {
        this.line = line;
    }

    @Override
    public void run(Budget budget, Incumbent incumbent) {
        double trimSeconds = Math.min(MOST_TRIM_SECONDS, budget.remaining() * TRIM_SHARE);
        run(budget.slice(budget.remaining() - trimSeconds), incumbent, standing -> false);
        if (ledgers.size() == line.workplaces().size()
                && incumbent.standing().best().isPresent()) {
            incumbent.enterPhase("freeing agents");
            Trim.run(
                    new SharedSearch(line, ledgers, learners, incumbent, budget.slice(trimSeconds)),
                    new SplittableRandom(budget.seed()));
        }
    }

    @Override
    public void run(Budget budget, Incumbent incumbent, Predicate<Standing> enough) {
        if (incumbent.standing().isProven()) {
            return;
        }
        incumbent.enterPhase("placing agents");
        while (ledgers.size() < line.workplaces().size()) {
            if (budget.isOver()) {
                return;
            }
            ledgers.add(new Ledger(line.workplaces().get(ledgers.size())));
        }
        boolean whole = isSole(incumbent.objective());
        double seconds =
                whole ? Math.min(MOST_OPENING_SECONDS, budget.remaining() * OPENING_SHARE) : budget.remaining();
        SharedSearch shared = new SharedSearch(line, ledgers, learners, incumbent, budget.slice(seconds));
        Optional<List<Crew>> start = start(shared);
        if (start.isPresent()) {
            incumbent.enterPhase("improving and proving");
            search(shared, start.get(), enough);
        }
        if (whole && !incumbent.standing().isProven() && !enough.test(incumbent.standing())) {
            finishAlone(budget, incumbent, enough);
        }
    }

    private void finishAlone(Budget budget, Incumbent incumbent, Predicate<Standing> enough) {
        SharedSearch shared = new SharedSearch(line, ledgers, learners, incumbent, budget.slice(budget.remaining()));
        incumbent.enterPhase("improving and proving");
        SoleSearch.run(shared, line.largestCrew(0, shared.goal(0).agents()), enough);
    }

    /** Whether there are no crews to choose, and the one workplace is too large to branch on. */
    private boolean isSole(Objective objective) {
        return ledgers.size() == 1
                && !OrderSearch.suits(line.workplaces().get(0))
                && objective instanceof Objective.CycleTime time
                && line.crewLimits(0).allow(line.largestCrew(0, time.agents()));
    }

    private Optional<List<Crew>> start(SharedSearch shared) {
        Incumbent incumbent = shared.incumbent();
        Goal loosest = shared.goal(incumbent.objective().ceiling());
        List<CrewBounds> bounds = new ArrayList<>();
        for (Ledger ledger : ledgers) {
            bounds.add(ledger.bounds());
        }
        long bound = LineBound.of(bounds, loosest.agents());
        shared.incumbent().raiseCycleTimeBound(bound);
        if (incumbent.standing().isProven()) {
            return Optional.empty();
        }
        Optional<Solution> best = incumbent.standing().best();
        if (best.isPresent()) {
            return Optional.of(best.get().crews());
        }
        return FirstPlacement.find(
                line, ledgers, loosest.agents(), shared.goal(bound).cycleTime(), shared.budget(), incumbent);
    }

    private void search(SharedSearch shared, List<Crew> start, Predicate<Standing> enough) {
        SplittableRandom random = new SplittableRandom(shared.budget().seed() + runs++);
        Climb climb = new Climb(shared, start, random.split());
        Turns turns = new Turns(shared, climb, new Proof(shared, climb, start, random.split()));
        Threads.run(shared.budget(), Collections.nCopies(shared.budget().threads(), () -> turns.work(enough)));
    }
}
