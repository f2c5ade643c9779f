package org.masa.solver.internal.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.model.Solution;

/** A whole number to minimise. A search asks of one value after another whether a solution reaches it. */
public sealed interface Objective {
    /** What a solution must keep within to have at most this value. */
    Goal goal(long value);

    /** If there is any solution, there is one with at most this value. */
    long ceiling();

    /** The value of a solution that keeps within the agents, or {@code Long.MAX_VALUE} if it does not count. */
    long valueOf(Solution solution);

    /** The shortest cycle time, in steps, with these agents. */
    record CycleTime(Crew agents, long ceiling) implements Objective {
        public static CycleTime of(Problem line) {
            return new CycleTime(line.agents(), line.horizon());
        }

        @Override
        public Goal goal(long value) {
            return new Goal(value, agents, Collections.nCopies(agents.typeCount(), 0L), 0, List.of());
        }

        @Override
        public long valueOf(Solution solution) {
            return solution.cycleTime();
        }
    }

    /**
     * The cheapest crews that meet a takt.
     *
     * @param takt in steps
     * @param unit the greatest common divisor of all costs, in which values are counted
     * @param sunk the price of the workplaces that have a crew in every solution
     */
    record Cost(
            long takt,
            Crew agents,
            List<Long> prices,
            List<Long> openingPrices,
            long sunk,
            BigDecimal unit,
            long ceiling)
            implements Objective {
        public static Cost of(Problem line, long taktMillis) {
            List<Long> prices =
                    IntStream.range(0, line.typeCount()).mapToObj(line::price).toList();
            List<Long> workplacePrices = IntStream.range(0, line.workplaceCount())
                    .mapToObj(index -> Problem.price(line.workplace(index).cost()))
                    .toList();
            return of(line, taktMillis, line.agents(), prices, workplacePrices);
        }

        /** With other agents and prices than the line's own. */
        public static Cost of(
                Problem line, long taktMillis, Crew agents, List<Long> prices, List<Long> workplacePrices) {
            long unit = Math.max(
                    1, Stream.concat(prices.stream(), workplacePrices.stream()).reduce(0L, Problem::gcd));
            long[] placeable = new long[line.typeCount()];
            List<Long> opening = new ArrayList<>();
            long sunk = 0;
            long ceiling = 0;
            for (int index = 0; index < line.workplaceCount(); index++) {
                Crew largest = line.largestCrew(index, agents);
                Arrays.setAll(placeable, type -> Math.min(agents.get(type), placeable[type] + largest.get(type)));
                long price = workplacePrices.get(index) / unit;
                opening.add(line.needsCrew(index) ? 0 : price);
                sunk += line.needsCrew(index) ? price : 0;
                ceiling += price;
            }
            List<Long> inUnits = prices.stream().map(price -> price / unit).toList();
            for (int type = 0; type < placeable.length; type++) {
                ceiling += inUnits.get(type) * placeable[type];
                if (ceiling > Long.MAX_VALUE / 4) {
                    throw new IllegalArgumentException(
                            "The costs of all agents add up to too large a number; give them in a larger unit.");
                }
            }
            long takt = Math.min(taktMillis / line.step(), line.horizon());
            return new Cost(
                    takt,
                    agents,
                    inUnits,
                    List.copyOf(opening),
                    sunk,
                    BigDecimal.valueOf(unit, Limits.COST_DECIMALS),
                    ceiling);
        }

        @Override
        public Goal goal(long value) {
            return new Goal(takt, agents, prices, value - sunk, openingPrices);
        }

        @Override
        public long valueOf(Solution solution) {
            if (solution.cycleTime() > takt) {
                return Long.MAX_VALUE;
            }
            Goal priced = goal(ceiling);
            long cost = sunk;
            for (int index = 0; index < solution.crews().size(); index++) {
                cost += priced.cost(index, solution.crews().get(index));
            }
            return cost;
        }
    }
}
