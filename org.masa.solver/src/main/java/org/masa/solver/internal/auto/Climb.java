package org.masa.solver.internal.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Standing;

/**
 * Finds better solutions. Each round sets a target below the best, picks the crews most likely to reach it, and anneals
 * the workplaces that do not yet. Any number of threads may take steps.
 */
final class Climb {
    private static final double STRIDE_AFTER_MISS = 0.7;

    /** Once the stride is below this share of the best value, it leaps to at most this share of the gap. */
    private static final double LEAST_STRIDE = 2e-4;

    private static final double LEAP = 0.6;
    private static final int TRIES_TO_EXPLORE = 6;

    private record Job(Ledger ledger, Crew crew, long cycleTime, boolean glance, long seed) {}

    private final SharedSearch shared;
    private final SplittableRandom random;
    private final Deque<Job> jobs = new ArrayDeque<>();
    private final List<Job> running = new ArrayList<>();
    private List<Crew> crews;
    private volatile boolean stuck;
    private long target = -1;
    /** How far below the best the target is. It grows with success, and shrinks with failure. */
    private double stride = Double.POSITIVE_INFINITY;

    Climb(SharedSearch shared, List<Crew> start, SplittableRandom random) {
        this.shared = shared;
        this.random = random;
        crews = start;
    }

    /** Whether its first try at a solution is over. */
    boolean isStuck() {
        return stuck;
    }

    /** A crew that resists refutation is likely a good one, which the outlook would shun for its few short tries. */
    synchronized void explore(Ledger ledger, Crew crew) {
        Ledger.Trial trial = ledger.trial(crew);
        long cycleTime = shared.goal(shared.worthReaching()).cycleTime();
        for (int tries = trial.failures(); tries < TRIES_TO_EXPLORE + trial.timeOuts(); tries++) {
            jobs.add(new Job(ledger, crew, cycleTime, false, random.nextLong()));
        }
    }

    void step() {
        Job job = next();
        if (job == null) {
            return;
        }
        if (job.glance()) {
            Attempts.glance(job.ledger(), job.crew(), job.cycleTime(), 0, shared.budget(), job.seed());
        } else if (!job.ledger().isDecided(job.crew(), job.cycleTime())) {
            Attempts.anneal(job.ledger(), job.crew(), job.cycleTime(), shared.budget(), job.seed());
        }
        finish(job);
    }

    private synchronized @Nullable Job next() {
        if (jobs.isEmpty()) {
            planRound();
        }
        Job job = jobs.poll();
        if (job != null) {
            running.add(job);
        }
        return job;
    }

    private synchronized void finish(Job job) {
        running.removeIf(other -> other.seed() == job.seed());
        if (jobs.isEmpty()) {
            shared.harvest(crews);
        }
    }

    private void planRound() {
        shared.harvest(crews);
        Standing standing = shared.standing();
        if (standing.isProven()) {
            return;
        }
        if (standing.best().isEmpty()) {
            planFirstSolution(standing);
            return;
        }
        double gap = (double) (standing.value() - standing.bound());
        stride = Math.min(gap, stride * (standing.value() <= target ? 2 : STRIDE_AFTER_MISS));
        if (stride < LEAST_STRIDE * (double) standing.value()) {
            // Just below the best, the present crews always look the most promising. Further down, others do.
            stride = gap * LEAP * random.nextDouble();
        }
        target = Math.max(standing.bound(), standing.value() - Math.max(1, (long) stride));
        Goal goal = shared.goal(target);
        crews = Exchange.improve(shared.ledgers(), goal, crews, random, shared.budget());
        if (!shared.mayReach(crews, goal)) {
            stride /= 2;
        }
        addJobs(goal.cycleTime(), false);
        shared.harvest(crews);
    }

    /** First any schedule for the starting crews; where deadlines defeat that, other crews and real effort. */
    private void planFirstSolution(Standing standing) {
        if (target < 0) {
            target = standing.bound();
            addJobs(shared.goal(target).cycleTime(), true);
        } else if (running.stream().noneMatch(Job::glance)) {
            stuck = true;
            Goal goal = shared.goal(shared.worthReaching());
            crews = Exchange.improve(shared.ledgers(), goal, crews, random, shared.budget());
            addJobs(goal.cycleTime(), false);
        }
    }

    private void addJobs(long cycleTime, boolean glance) {
        List<Job> twins = new ArrayList<>();
        for (int workplace = 0; workplace < crews.size(); workplace++) {
            Ledger ledger = shared.ledgers().get(workplace);
            Crew crew = crews.get(workplace);
            long bound = ledger.bound(crew);
            if (bound != CrewBounds.IMPOSSIBLE && ledger.makespan(crew) > Math.max(bound, cycleTime)) {
                boolean busy = false;
                for (Job job : running) {
                    busy |= job.ledger() == ledger && job.crew().equals(crew);
                }
                (busy ? twins : jobs).add(new Job(ledger, crew, Math.max(bound, cycleTime), glance, random.nextLong()));
            }
        }
        // With nothing else to do, a second thread tries the same crew with other luck.
        if (jobs.isEmpty() && !twins.isEmpty()) {
            jobs.add(twins.get(random.nextInt(twins.size())));
        }
    }
}
