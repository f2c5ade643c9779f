package org.masa.solver.internal.balance;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.masa.solver.internal.fill.Beam;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.sat.DirectSearch;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;

/**
 * What one thread does: it takes turns at the beam, the annealer and the exact models. Crews decide most of a solution's
 * worth and are hard to change, so early rounds are short and each starts anew. Later ones are long and go on from the
 * best, mostly by the heuristic that found it.
 */
final class Worker {
    private static final double OPENING_SECONDS_PER_TASK = 5e-4;
    private static final double ROUND_SECONDS_PER_TASK = 6e-3;
    private static final double EXPLORING_SHARE = 0.4;
    private static final int MOST_EARLY_ROUNDS = 20;
    private static final double EXPLORING_BEAM_SHARE = 0.4;
    private static final double LEADER_SHARE = 0.85;
    /** How hot the annealer starts on a solution, compared with a first layout. */
    private static final double REHEATING = 0.5;

    private static final double LEAST_EXACT_SECONDS = 0.15;
    private static final int FEW_TASKS = 40;
    private static final int FEW_MOVES = 10;
    private static final double EXACT_SHARE_WITH_MANY_TASKS = 0.15;
    /** Beyond so many pairs of task and workplace, a turn must be long for CP-SAT to get anywhere. */
    private static final double PAIRS_PER_SECOND = 800;

    private final Graph graph;
    private final Estimates estimates;
    private final Incumbent incumbent;
    private final Predicate<Standing> enough;
    private final SplittableRandom random;
    /** Shared by all threads. */
    private final AtomicBoolean beamLeads;

    private boolean relaxed;

    Worker(
            Graph graph,
            Estimates estimates,
            Incumbent incumbent,
            Predicate<Standing> enough,
            SplittableRandom random,
            AtomicBoolean beamLeads) {
        this.graph = graph;
        this.estimates = estimates;
        this.incumbent = incumbent;
        this.enough = enough;
        this.random = random;
        this.beamLeads = beamLeads;
    }

    /** The first thread also proves. While exploring, the threads take turns at the beam. */
    void run(Budget budget, int thread) {
        double start = budget.now();
        double exploring = EXPLORING_SHARE * budget.remaining();
        double usual = ROUND_SECONDS_PER_TASK * graph.line.taskCount();
        double seconds = OPENING_SECONDS_PER_TASK * graph.line.taskCount();
        Optional<Beam> beam = Beam.of(graph, incumbent, thread % 2 == 1, random);
        for (int round = 0; isOpen(budget); round++) {
            boolean explores = round == 0 || budget.now() - start + seconds / 2 < exploring;
            seconds = budget.remaining() < 1.6 * seconds ? budget.remaining() : seconds;
            // A poor solution blurs the aims, so it is the last resort.
            boolean isLate = !explores || seconds >= budget.remaining();
            if (isLate && thread == 0 && incumbent.standing().best().isEmpty()) {
                FirstLayout.crowded(
                                graph, estimates, incumbent.objective().goal(0).agents(), budget)
                        .ifPresent(incumbent::offer);
            }
            Budget turn = budget.slice(seconds);
            if (explores && incumbent.objective() instanceof Objective.CycleTime) {
                explore((round + thread) % 2 == 1 ? beam : Optional.empty(), turn, round + thread == 0);
            } else {
                beam.ifPresent(found -> fill(
                        found.fromBest(),
                        budget.slice(turn.remaining() * (beamLeads.get() ? LEADER_SHARE : 1 - LEADER_SHARE))));
                anneal(incumbent.standing().best(), turn, true);
            }
            if (thread == 0) {
                prove(budget, budget.now() - start);
            }
            budget.charge(1e-4);
            seconds = explores
                    ? Math.max(usual, (budget.now() - start) / MOST_EARLY_ROUNDS)
                    : 2 * Math.max(usual, seconds);
        }
    }

    private boolean isOpen(Budget budget) {
        return !budget.isOver() && !incumbent.standing().isProven() && !enough.test(incumbent.standing());
    }

    private void explore(Optional<Beam> beam, Budget budget, boolean fromNow) {
        beam.ifPresent(found -> fill(found, budget.slice(budget.remaining() * EXPLORING_BEAM_SHARE)));
        anneal(beam.flatMap(Beam::best), budget, fromNow);
    }

    private void fill(Beam beam, Budget budget) {
        while (isOpen(budget)) {
            if (beam.pass(budget)) {
                beamLeads.set(true);
            }
        }
    }

    private void anneal(Optional<Solution> from, Budget budget, boolean fromNow) {
        Crew agents = incumbent.objective().goal(0).agents();
        Optional<Layout> layout = !isOpen(budget)
                ? Optional.empty()
                : from.map(solution -> Layout.of(graph, agents, solution))
                        .or(() -> FirstLayout.of(graph, estimates, agents, fromNow || graph.line.limitsMoves()));
        if (layout.isPresent()
                && new BalanceAnnealer(graph, estimates, incumbent, layout.get(), random)
                        .run(budget, from.isPresent() ? REHEATING : 1, enough)) {
            beamLeads.set(false);
        }
    }

    /** Each turn is a share of all the time so far, so every question is decided in the end. */
    private void prove(Budget budget, double elapsed) {
        BalanceModel line = graph.line;
        boolean promising = line.taskCount() <= FEW_TASKS
                || line.maxMoves() <= FEW_MOVES
                || incumbent.standing().best().isEmpty();
        double seconds = Math.max(LEAST_EXACT_SECONDS, elapsed * (promising ? 1 : EXACT_SHARE_WITH_MANY_TASKS));
        boolean inReach =
                (double) line.taskCount() * line.workplaceCount() <= PAIRS_PER_SECOND * seconds * (promising ? 10 : 1);
        if (inReach && isOpen(budget)) {
            DirectSearch.run(line, budget.slice(seconds), incumbent, 1, enough);
        }
        if (inReach && isOpen(budget) && !relaxed) {
            relaxed = DirectSearch.relax(line, budget.slice(seconds / 3), incumbent);
        }
    }
}
