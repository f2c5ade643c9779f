package org.masa.solver.internal.balance;

import java.util.SplittableRandom;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Standing;

/** Among solutions as good as the best, looks for one with fewer moves, and then with more even loads. Best effort. */
final class Evening {
    private static final double HOT = 0.5;
    private static final double COLD = 0.002;
    private static final int ROUNDS = 3;
    private static final int TRIES_PER_TASK = 500;

    private final Graph graph;
    private final Layout layout;
    private final Layout best;
    private final Scorer scorer;
    private final TaskMoves tasks;
    private final SplittableRandom random;
    private final double meanTime;
    private double leastSquares;

    private Evening(Graph graph, Estimates estimates, Goal goal, Solution start, long seed) {
        this.graph = graph;
        random = new SplittableRandom(seed);
        meanTime = estimates.meanTime();
        layout = Layout.of(graph, goal.agents(), start);
        best = layout.copy();
        scorer = new Scorer(graph, layout, estimates, true);
        scorer.aim(goal.cycleTime(), goal.cycleTime(), 1);
        tasks = new TaskMoves(
                graph, layout, estimates, new CrewMoves(graph.line, layout, estimates, goal, random), random);
        leastSquares = start.schedules().stream()
                .mapToDouble(schedule -> Math.pow((double) schedule.makespan(), 2))
                .sum();
    }

    static void run(Graph graph, Estimates estimates, Incumbent incumbent, Budget budget) {
        Standing standing = incumbent.standing();
        Evening evening = new Evening(
                graph,
                estimates,
                incumbent.objective().goal(standing.value()),
                standing.best().orElseThrow(),
                budget.seed());
        boolean improved = false;
        for (int round = 0; round < ROUNDS; round++) {
            // The first round only descends, in case there is no time for more.
            improved |= evening.cool(
                    round == 0 ? COLD : HOT / round / round, budget.slice(budget.remaining() / (ROUNDS - round)));
            evening.layout.copyFrom(evening.best);
            evening.scorer.rescore();
        }
        if (improved) {
            incumbent.prefer(evening.scorer.solution());
        }
    }

    private boolean cool(double hot, Budget budget) {
        boolean improved = false;
        double seconds = budget.remaining();
        for (int stage = 0; stage < TRIES_PER_TASK && !budget.isOver(); stage++) {
            double done = Math.max((double) stage / TRIES_PER_TASK, 1 - budget.remaining() / seconds);
            double temperature = meanTime * hot * Math.pow(COLD / hot, done);
            long before = scorer.placements();
            for (int tried = 0; tried < graph.size && (tried % 64 > 0 || !budget.isOver()); tried++) {
                double most = scorer.total() - temperature * Math.log(1 - random.nextDouble());
                if (!tasks.change(random.nextInt(graph.size))) {
                    layout.undo();
                } else if (scorer.settle(most) && scorer.isSuccess() && layout.moves <= best.moves) {
                    improved |= keepIfBetter();
                }
            }
            budget.charge((double) (scorer.placements() - before + graph.size) * BalanceAnnealer.SECONDS_PER_PLACEMENT);
        }
        return improved;
    }

    private boolean keepIfBetter() {
        double squares = 0;
        for (int workplace = 0; workplace < layout.sizes.length; workplace++) {
            squares += (double) scorer.makespan(workplace) * (double) scorer.makespan(workplace);
        }
        boolean better = layout.moves < best.moves || squares < leastSquares;
        if (better) {
            leastSquares = squares;
            best.copyFrom(layout);
        }
        return better;
    }
}
