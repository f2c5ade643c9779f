package org.masa.solver.internal.fill;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.masa.solver.internal.bound.BalanceBound;
import org.masa.solver.internal.bound.WorkWindows;
import org.masa.solver.internal.bound.Workload;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Graph;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.Windows;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;

/** Lowers the value of its best solution pass by pass, widening the beam as passes fail. For one thread. */
public final class Beam {
    private static final double FIRST_SLACK = 0.15;
    private static final double LEAST_STRIDE = 0.04;
    private static final double FIRST_WIDTH = 4;
    private static final double WIDENING = 1.25;
    private static final int MOST_WIDTH = 20_000;
    private static final long MOST_BYTES = 100L << 20;

    private final Graph graph;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final CrewChoices choices;
    private final List<Mode[]> usable;
    private final WorkWindows workWindows;
    private final Direction[] directions;
    private final double[] weights;
    private final double unitPrice;
    private Taste liked;
    private double width = FIRST_WIDTH;
    private double slack = FIRST_SLACK;
    /** The share of the gap by which the next pass aims below the best. */
    private double stride = 0.5;

    /** Never 0, since the time that is left may be. */
    private double secondsPerWidth = Double.MIN_NORMAL;

    private int passes;
    private Optional<Solution> best = Optional.empty();

    private Beam(Graph graph, Incumbent incumbent, CrewChoices choices, boolean backward, SplittableRandom random) {
        this.graph = graph;
        this.incumbent = incumbent;
        this.choices = choices;
        this.random = random;
        Goal goal = incumbent.objective().goal(0);
        usable = BalanceBound.usableModes(graph.line, goal.agents());
        workWindows = new WorkWindows(graph.line, goal.agents());
        directions = new Direction[] {new Direction(graph, false), new Direction(graph, true)};
        double[] prices = goal.prices().stream().mapToDouble(price -> price).toArray();
        if (incumbent.objective() instanceof Objective.Cost) {
            Arrays.setAll(prices, type -> prices[type] + sharedOpeningPrice(goal, type));
            unitPrice = Math.max(1e-3, Arrays.stream(prices).max().orElse(0));
            weights = Arrays.stream(prices).map(price -> price / unitPrice).toArray();
        } else {
            unitPrice = 0;
            weights = IntStream.range(0, prices.length)
                    .mapToDouble(new Workload(usable, graph.line.placeable(goal.agents()))::weight)
                    .toArray();
        }
        liked = Taste.usual(backward);
    }

    /** The least part of a workplace's price that falls on one agent. */
    private double sharedOpeningPrice(Goal goal, int type) {
        return graph.line.crewLimits(0).counted().has(type)
                ? IntStream.range(0, graph.line.workplaceCount())
                        .mapToDouble(index ->
                                (double) goal.openingPrice(index) / Math.max(1, graph.line.room(index, goal.agents())))
                        .min()
                        .orElse(0)
                : 0;
    }

    /** None for a line that it does not suit. The quick bound must not be impossible. */
    public static Optional<Beam> of(Graph graph, Incumbent incumbent, boolean backward, SplittableRandom random) {
        BalanceModel line = graph.line;
        if (line.limitsMoves() || !Direction.suits(graph.groups)) {
            return Optional.empty();
        }
        return CrewChoices.of(line, incumbent.objective().goal(0).agents())
                .map(choices -> new Beam(graph, incumbent, choices, backward, random));
    }

    /** Its own, which need not be as good as the incumbent's. */
    public Optional<Solution> best() {
        return best;
    }

    /** From now on, only solutions better than the incumbent's are of use. */
    public Beam fromBest() {
        best = incumbent.standing().best();
        return this;
    }

    /** Makes one pass, no wider than the budget lets it finish. Returns whether it beat the best solution. */
    public boolean pass(Budget budget) {
        Standing standing = incumbent.standing();
        long value = aim(standing);
        Goal goal = incumbent.objective().goal(value);
        Optional<Windows> windows = workWindows.narrowed(goal.cycleTime());
        Taste taste = passes++ == 0 ? liked : liked.near(random);
        int loads = affordableWidth(budget);
        double start = budget.now();
        budget.charge(1e-6 * graph.size);
        Optional<Solution> found = windows.flatMap(open -> new Pass(
                        new Appraisal(
                                directions[taste.backward() ? 1 : 0],
                                goal,
                                usable.toArray(new Mode[0][]),
                                open,
                                weights,
                                unitPrice,
                                taste),
                        choices,
                        loads,
                        budget)
                .run());
        secondsPerWidth = Math.max(0.7 * secondsPerWidth, (budget.now() - start) / loads);

        if (found.isPresent()) {
            liked = taste;
            best = found;
            stride = Math.min(0.5, 1.3 * stride);
        } else if (!budget.isOver()) {
            slack *= best.isPresent() ? 1 : 1.5;
            stride = Math.max(LEAST_STRIDE, stride * (best.isPresent() ? 0.6 : 1));
            width = Math.min(MOST_WIDTH, width * WIDENING);
        }
        return found.isPresent() && incumbent.offer(found.get());
    }

    private int affordableWidth(Budget budget) {
        double inTime = 0.9 * budget.remaining() / secondsPerWidth;
        double bytes = (double) Math.min(MOST_BYTES, Budget.bytes() / budget.threads());
        double inMemory = bytes / Pass.bytesPerWidth(graph.size, choices);
        return (int) Math.max(1, Math.min(width, Math.min(inTime, inMemory)));
    }

    private long aim(Standing standing) {
        long ceiling = incumbent.objective().ceiling();
        long value = best.map(incumbent.objective()::valueOf).orElse(Long.MAX_VALUE);
        if (value == Long.MAX_VALUE) {
            return unitPrice > 0
                    ? ceiling
                    : (long) Math.min((double) ceiling, Math.ceil((double) standing.bound() * (1 + slack)));
        }
        return value - Math.max(1, (long) (stride * (double) (value - standing.bound())));
    }
}
