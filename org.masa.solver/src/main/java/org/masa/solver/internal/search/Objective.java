package org.masa.solver.internal.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.WorkplaceModel;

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
        public static CycleTime of(LineModel line) {
            return new CycleTime(line.agents(), line.horizon());
        }

        @Override
        public Goal goal(long value) {
            return new Goal(value, agents, Collections.nCopies(agents.typeCount(), 0L), 0);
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
     * @param unit the greatest common divisor of the types' costs, in which values are counted
     */
    record Cost(long takt, Crew agents, List<Long> prices, BigDecimal unit, long ceiling) implements Objective {
        public static Cost of(LineModel line, long taktMillis) {
            long divisor = 0;
            List<Long> prices = new ArrayList<>();
            for (int type = 0; type < line.typeCount(); type++) {
                prices.add(line.price(type));
                divisor = Problem.gcd(divisor, line.price(type));
            }
            long unit = Math.max(1, divisor);
            prices.replaceAll(price -> price / unit);
            Crew agents = line.agents();
            long[] placeable = new long[line.typeCount()];
            for (WorkplaceModel workplace : line.workplaces()) {
                Crew largest = workplace.largestCrew(agents);
                Arrays.setAll(placeable, type -> Math.min(agents.get(type), placeable[type] + largest.get(type)));
            }
            long ceiling = 0;
            for (int type = 0; type < placeable.length; type++) {
                ceiling += prices.get(type) * placeable[type];
                if (ceiling > Long.MAX_VALUE / 4) {
                    throw new IllegalArgumentException(
                            "The costs of all agents add up to too large a number; give them in a larger unit.");
                }
            }
            long takt = Math.min(taktMillis / line.step(), line.horizon());
            return new Cost(takt, agents, List.copyOf(prices), BigDecimal.valueOf(unit, Limits.COST_DECIMALS), ceiling);
        }

        @Override
        public Goal goal(long value) {
            return new Goal(takt, agents, prices, value);
        }

        @Override
        public long valueOf(Solution solution) {
            if (solution.cycleTime() > takt) {
                return Long.MAX_VALUE;
            }
            Goal priced = goal(ceiling);
            long cost = 0;
            for (Crew crew : solution.crews()) {
                cost += priced.cost(crew);
            }
            return cost;
        }
    }
}
