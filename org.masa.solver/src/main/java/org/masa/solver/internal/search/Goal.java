package org.masa.solver.internal.search;

import java.util.List;
import org.masa.solver.internal.model.Crew;

/**
 * What a solution must keep within.
 *
 * @param cycleTime in steps
 * @param agents those that may be placed
 * @param prices of one agent of each type; all 0 where cost is no concern
 * @param maxCost for all placed agents together, and the workplaces that they open
 * @param openingPrices of each workplace that may stay without a crew; empty where cost is no concern
 */
public record Goal(long cycleTime, Crew agents, List<Long> prices, long maxCost, List<Long> openingPrices) {
    public long openingPrice(int workplace) {
        return openingPrices.isEmpty() ? 0 : openingPrices.get(workplace);
    }

    /** With the price of opening the workplace, if the crew has anybody. */
    public long cost(int workplace, Crew crew) {
        return crew.size() == 0 ? 0 : cost(crew) + openingPrice(workplace);
    }

    public long cost(Crew crew) {
        long cost = 0;
        for (int type = 0; type < crew.typeCount(); type++) {
            cost += prices.get(type) * crew.get(type);
        }
        return cost;
    }
}
