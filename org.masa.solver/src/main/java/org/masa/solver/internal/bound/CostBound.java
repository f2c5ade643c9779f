package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Objective;

/** The quick bound on the cost of a line with free tasks: its work needs so many agents, and they so many workplaces. */
public final class CostBound {
    private final BalanceModel line;
    private final Goal goal;
    private final List<Mode[]> usable;
    private final CrewLimits anyLimits;

    private CostBound(BalanceModel line, Goal goal) {
        this.line = line;
        this.goal = goal;
        usable = BalanceBound.usableModes(line, goal.agents());
        anyLimits = line.crewLimits(0);
    }

    /** The quick bound on the cycle time must be within the takt. */
    public static long of(BalanceModel line, Objective.Cost objective) {
        return line.workplaceCount() == 0 ? 0 : objective.sunk() + new CostBound(line, objective.goal(0)).bound();
    }

    private long bound() {
        long labour = agentsFor(anyLimits::sizeOf);
        long cost = 0;
        long unnamed = labour;
        long cheapest = Long.MAX_VALUE;
        for (int type = 0; type < line.typeCount(); type++) {
            int wanted = type;
            long minimums = IntStream.range(0, line.workplaceCount())
                    .mapToLong(index -> line.crewLimits(index).min().get(wanted))
                    .sum();
            long needed = Math.min(goal.agents().get(type), Math.max(minimums, agentsFor(demand -> demand.of(wanted))));
            cost += needed * goal.prices().get(type);
            if (anyLimits.counted().has(type)) {
                unnamed -= needed;
                cheapest = Math.min(cheapest, goal.prices().get(type));
            }
        }
        return Math.max(cost + (unnamed > 0 ? unnamed * cheapest : 0), pricedWork()) + openings(labour);
    }

    /** Two tasks that each take more than half the takt never share an agent. */
    private long agentsFor(ToIntFunction<Demand> counted) {
        long work = 0;
        long large = 0;
        long atOnce = 0;
        for (Mode[] modes : usable) {
            work += Arrays.stream(modes)
                    .mapToLong(mode -> counted.applyAsInt(mode.demand()) * mode.shortest())
                    .min()
                    .orElse(0);
            large += Arrays.stream(modes)
                    .mapToLong(mode -> 2 * mode.shortest() > goal.cycleTime() ? counted.applyAsInt(mode.demand()) : 0)
                    .min()
                    .orElse(0);
            atOnce = Math.max(
                    atOnce,
                    Arrays.stream(modes)
                            .mapToLong(mode -> counted.applyAsInt(mode.demand()))
                            .min()
                            .orElse(0));
        }
        return Math.max(Math.max(atOnce, large), work == 0 ? 0 : (work - 1) / Math.max(1, goal.cycleTime()) + 1);
    }

    /** The workload bound, with the prices as weights. */
    private long pricedWork() {
        double[] prices = goal.prices().stream().mapToDouble(price -> price).toArray();
        double work = usable.stream()
                .mapToDouble(modes -> Arrays.stream(modes)
                        .mapToDouble(mode -> mode.demand().weigh(prices) * (double) mode.shortest())
                        .min()
                        .orElse(0))
                .sum();
        return (long) Math.ceil(work / (double) Math.max(1, goal.cycleTime()) * Workload.SAFETY);
    }

    /** Were the roomiest workplaces also the cheapest, this is what those would cost that the agents need. */
    private long openings(long labour) {
        long homeless = labour;
        List<Long> rooms = new ArrayList<>();
        List<Long> prices = new ArrayList<>();
        for (int index = 0; index < line.workplaceCount(); index++) {
            if (line.needsCrew(index)) {
                homeless -= line.room(index, goal.agents());
            } else {
                rooms.add((long) line.room(index, goal.agents()));
                prices.add(goal.openingPrice(index));
            }
        }
        rooms.sort(Comparator.reverseOrder());
        Collections.sort(prices);
        long cost = 0;
        for (int opened = 0; opened < rooms.size() && homeless > 0; opened++) {
            homeless -= rooms.get(opened);
            cost += prices.get(opened);
        }
        return cost;
    }
}
