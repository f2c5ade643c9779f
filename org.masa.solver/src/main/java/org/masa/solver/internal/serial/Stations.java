package org.masa.solver.internal.serial;

import org.masa.solver.internal.model.Sorting;

/** The stations that a goal can use, counted from the front, and how many of them it can still staff and pay for. */
final class Stations {
    final int count;
    private final SerialLine line;
    private final int[] cheapestKinds;
    /** The price of opening the cheapest so many workplaces. */
    private final long[] opening;

    private final int[] mannedBefore;

    Stations(SerialLine line, long maxCost) {
        this.line = line;
        long[] prices = new long[line.kinds.length];
        int[] agents = new int[prices.length];
        for (int kind = 0; kind < prices.length; kind++) {
            prices[kind] = line.kinds[kind].price();
            agents[kind] = line.kinds[kind].count();
        }
        cheapestKinds = Sorting.indexesBy(prices);
        int[] cheapest = line.cheapestFirst();
        opening = new long[cheapest.length + 1];
        mannedBefore = new int[cheapest.length + 1];
        for (int index = 0; index < cheapest.length; index++) {
            opening[index + 1] = opening[index] + line.openingPrice(cheapest[index]);
            mannedBefore[index + 1] = mannedBefore[index] + (line.manned.get(index) ? 1 : 0);
        }
        count = line.isUniform && line.manned.isEmpty()
                ? staffable(agents, cheapest.length, maxCost, 0)
                : cheapest.length;
    }

    /** The number from the front of a station that is counted from a side. */
    int fromFront(Side side, int station) {
        return side.isFront ? station : count - 1 - station;
    }

    /** How many stations must have an agent, of those from one up to another, counted from a side. */
    int manned(Side side, int from, int until) {
        return side.isFront
                ? mannedBefore[until] - mannedBefore[from]
                : mannedBefore[count - from] - mannedBefore[count - until];
    }

    /** The price of opening a station after so many others. */
    long openingPrice(int station, int opened) {
        return line.isUniform ? opening[opened + 1] - opening[opened] : line.openingPrice(station);
    }

    /** The least that opening so many more stations costs. */
    long leastOpening(int more, int opened) {
        return line.isUniform ? opening[opened + more] - opening[opened] : opening[more];
    }

    /** The most of some free stations that these agents and this money can staff. */
    int staffable(int[] agents, int free, long money, int opened) {
        int staffed = 0;
        long left = money;
        for (int kind : cheapestKinds) {
            long price = line.kinds[kind].price();
            int low = 0;
            int high = Math.min(agents[kind], free - staffed);
            for (int more = high; low < high; more = (low + high + 1) / 2) {
                if (more * price + leastOpening(staffed + more, opened) <= left) {
                    low = more;
                } else {
                    high = more - 1;
                }
            }
            staffed += low;
            left -= low * price;
        }
        return staffed;
    }
}
