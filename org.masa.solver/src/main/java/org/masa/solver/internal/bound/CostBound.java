package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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

    CostBound(BalanceModel line, Goal goal) {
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
        return Math.max(headcount(), pricedWork()) + openings();
    }

    /** The agents that each type needs, and for the rest of the labour the cheapest. */
    long headcount() {
        long cost = 0;
        long unnamed = agentsFor(anyLimits::sizeOf);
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
        return cost + (unnamed > 0 ? unnamed * cheapest : 0);
    }

    private long agentsFor(ToIntFunction<Demand> counted) {
        return Math.max(byWork(counted), byLongTasks(counted));
    }

    long byWork(ToIntFunction<Demand> counted) {
        long work = least(mode -> counted.applyAsInt(mode.demand()) * mode.shortest())
                .sum();
        long largestTeam =
                least(mode -> counted.applyAsInt(mode.demand())).max().orElse(0);
        return Math.max(largestTeam, Share.ceilDiv(work, goal.cycleTime()));
    }

    /** Two tasks that each take more than half the takt never share an agent. */
    long byLongTasks(ToIntFunction<Demand> counted) {
        return least(mode -> 2 * mode.shortest() > goal.cycleTime() ? counted.applyAsInt(mode.demand()) : 0)
                .sum();
    }

    /** For each activity, the least over its modes. */
    private LongStream least(ToLongFunction<Mode> amount) {
        return usable.stream()
                .mapToLong(modes -> Arrays.stream(modes).mapToLong(amount).min().orElse(0));
    }

    /** The workload bound, with the prices as weights. */
    long pricedWork() {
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
    long openings() {
        long homeless = agentsFor(anyLimits::sizeOf);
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
