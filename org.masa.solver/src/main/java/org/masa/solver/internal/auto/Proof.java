package org.masa.solver.internal.auto;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.sat.DirectSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Standing;

/**
 * Raises the bound. It sets a target at or above the bound, takes crews that may still reach it, and decides the most
 * doubtful workplace exactly; once no such crews are left, the target is refuted. One thread at a time takes steps.
 */
final class Proof {
    /** Annealing is far cheaper than CP-SAT, so it gets this many tries first. */
    private static final int FAILURES_BEFORE_EXACT = 3;

    private static final double FIRST_MASTER_SECONDS = 0.25;
    private static final double STRIDE_AFTER_TIME_OUT = 0.6;

    private final SharedSearch shared;
    private final Climb climb;
    private final SplittableRandom random;
    private List<Crew> crews;
    private long sharpenedAt = -1;
    /** How far above the bound the target may be. A cut just below the best serves every target, so it starts there. */
    private double stride = Double.POSITIVE_INFINITY;

    private int timeOuts;
    private double masterSeconds = FIRST_MASTER_SECONDS;
    private boolean tooWide;

    Proof(SharedSearch shared, Climb climb, List<Crew> start, SplittableRandom random) {
        this.shared = shared;
        this.climb = climb;
        this.random = random;
        crews = start;
    }

    /** Returns whether the step settled something. */
    boolean step() {
        Standing standing = shared.standing();
        if (standing.isProven()) {
            return true;
        }
        if (!tooWide && standing.best().isPresent() && sharpenedAt != standing.bound()) {
            sharpen();
            return true;
        }
        // Without a solution, the question is whether there is any.
        long lowest = standing.best().isPresent()
                ? standing.bound()
                : shared.incumbent().objective().ceiling();
        Optional<Ledger> floor = openFloor(lowest);
        if (floor.isPresent()) {
            return raiseFloor(floor.get(), lowest);
        }

        long target = lowest + (long) Math.min(stride, (double) Math.max(0, shared.worthReaching() - lowest));
        boolean settled = tooWide ? searchWholeLine() : cut(target);
        if (!settled) {
            timeOuts++;
            stride = standing.best().isPresent() ? (double) (target - lowest) * STRIDE_AFTER_TIME_OUT : stride;
        }
        return settled;
    }

    /** Lifts the bound as far as what is already known allows. */
    private void sharpen() {
        long step = 0;
        long possible = shared.worthReaching() + 1;
        while (shared.standing().bound() < possible && !shared.budget().isOver()) {
            long bound = shared.standing().bound();
            long target = bound + Math.min(step, (possible - bound) / 2);
            if (place(target) == Master.Verdict.IMPOSSIBLE) {
                step = 4 * step + 1;
            } else {
                possible = target;
            }
        }
        sharpenedAt = shared.standing().bound();
    }

    /** The workplace most likely to miss the bound even with all the agents; one that timed out waits for its turn. */
    private Optional<Ledger> openFloor(long bound) {
        Goal goal = shared.goal(bound);
        Ledger worst = null;
        long worstMakespan = goal.cycleTime();
        for (Ledger ledger : shared.ledgers()) {
            Crew largest = ledger.workplace().largestCrew(goal.agents());
            if (ledger.makespan(largest) > worstMakespan
                    && 4 * ledger.trial(largest).timeOuts() <= timeOuts) {
                worst = ledger;
                worstMakespan = ledger.makespan(largest);
            }
        }
        return Optional.ofNullable(worst);
    }

    private boolean raiseFloor(Ledger ledger, long bound) {
        Goal goal = shared.goal(bound);
        Crew largest = ledger.workplace().largestCrew(goal.agents());
        boolean settled = test(ledger, largest, goal.cycleTime(), true);
        shared.incumbent().raiseCycleTimeBound(ledger.bound(largest));
        return settled;
    }

    private boolean cut(long target) {
        Master.Verdict verdict = place(target);
        if (verdict == Master.Verdict.IMPOSSIBLE) {
            stride = Math.max(2 * stride + 1, (double) (shared.worthReaching() - target) / 4);
        }
        if (verdict != Master.Verdict.POSSIBLE) {
            return verdict != Master.Verdict.UNDECIDED;
        }
        long cycleTime = shared.goal(target).cycleTime();
        int doubtful = mostDoubtful(cycleTime);
        boolean settled = doubtful < 0 || test(shared.ledgers().get(doubtful), crews.get(doubtful), cycleTime, false);
        shared.harvest(crews);
        if (!settled) {
            climb.explore(shared.ledgers().get(doubtful), crews.get(doubtful));
        }
        if (doubtful >= 0) {
            widen(shared.ledgers().get(doubtful), crews.get(doubtful), shared.goal(target));
        }
        return settled;
    }

    /** If the crew is refuted, tries it with all agents of one type after another, so that one cut does the job of many. */
    private void widen(Ledger ledger, Crew refuted, Goal goal) {
        Crew largest = ledger.workplace().largestCrew(goal.agents());
        Crew crew = refuted;
        for (int type = 0;
                type < crew.typeCount()
                        && ledger.bound(crew) > goal.cycleTime()
                        && !shared.budget().isOver();
                type++) {
            Crew wider = crew.with(type, largest.get(type));
            if (ledger.trial(wider).timeOuts() == 0
                    && test(ledger, wider, goal.cycleTime(), false)
                    && ledger.bound(wider) > goal.cycleTime()) {
                crew = wider;
            }
        }
    }

    /** Looks for crews that may reach the target: near the last ones first, then exactly. Without any, raises the bound. */
    private Master.Verdict place(long target) {
        Goal goal = shared.goal(target);
        crews = Exchange.improve(shared.ledgers(), goal, crews, random, shared.budget());
        if (shared.mayReach(crews, goal)) {
            return Master.Verdict.POSSIBLE;
        }
        Master.Decision decision = Master.decide(shared.ledgers(), goal, shared.budget(), masterSeconds);
        switch (decision.verdict()) {
            case IMPOSSIBLE -> shared.incumbent().raiseBound(target + 1);
            case POSSIBLE -> crews = decision.crews();
            case UNDECIDED -> masterSeconds *= 1.5;
            case TOO_WIDE -> tooWide = true;
        }
        return decision.verdict();
    }

    /** Among the workplaces without a schedule in time, one with the fewest time-outs, and then the least hope. */
    private int mostDoubtful(long cycleTime) {
        int doubtful = -1;
        int fewestTimeOuts = Integer.MAX_VALUE;
        double mostEffort = 0;
        for (int workplace = 0; workplace < crews.size(); workplace++) {
            Ledger ledger = shared.ledgers().get(workplace);
            double effort = new Outlook(ledger, cycleTime).effort(crews.get(workplace));
            int spent = ledger.trial(crews.get(workplace)).timeOuts();
            if (effort > 0 && (spent < fewestTimeOuts || (spent == fewestTimeOuts && effort > mostEffort))) {
                doubtful = workplace;
                fewestTimeOuts = spent;
                mostEffort = effort;
            }
        }
        return doubtful;
    }

    /** Returns whether it is now known if the crew reaches the cycle time. On a miss, it may go on to the shortest makespan. */
    private boolean test(Ledger ledger, Crew crew, long cycleTime, boolean findShortest) {
        while (!ledger.isDecided(crew, cycleTime) && !shared.budget().isOver()) {
            if (ledger.trial(crew).failures() >= FAILURES_BEFORE_EXACT) {
                return Attempts.decide(
                        shared.learners(),
                        ledger,
                        crew,
                        cycleTime,
                        findShortest ? ledger.makespan(crew) : cycleTime,
                        shared.budget());
            }
            Attempts.anneal(ledger, crew, cycleTime, shared.budget(), random.nextLong());
        }
        return true;
    }

    /** Keeps the search complete where crews cannot be listed. */
    private boolean searchWholeLine() {
        Budget budget = shared.budget();
        DirectSearch.run(
                shared.line(),
                budget.slice(Math.pow(2, timeOuts)),
                shared.incumbent(),
                Math.max(1, budget.threads() / 2));
        shared.recordBest();
        return false;
    }
}
