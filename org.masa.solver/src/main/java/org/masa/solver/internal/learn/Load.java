package org.masa.solver.internal.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.bound.Workload;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Sorting;

/** The weighted work of the chosen modes fits in what the crew can do by the makespan, as in the workload bound. */
final class Load {
    /** With these, and times below {@link LearningSearch#LATEST}, what a crew can do is a long. */
    private static final long HEAVIEST = 1 << 10;

    private static final int LARGEST_CREW = 1 << 20;

    private final Trail trail;
    private final Point makespan;
    private final long capacity;

    /** By task, cheapest first: the literal and the weighted time of each way. */
    private final long[][] chosen;

    private final long[][] costs;

    /** By task: its cheapest way that is still open. */
    private final int[] cheapest;

    private final LongList reasons = new LongList();

    private Load(Encoding encoding, Crew crew, long[] weights) {
        trail = encoding.trail;
        makespan = encoding.makespan;
        capacity = IntStream.range(0, weights.length)
                .mapToLong(type -> weights[type] * crew.get(type))
                .sum();
        chosen = new long[encoding.ways.length][];
        costs = new long[chosen.length][];
        cheapest = new int[chosen.length];
        for (int task = 0; task < chosen.length; task++) {
            Encoding.Way[] ways = encoding.ways[task];
            long[] unsorted = new long[ways.length];
            for (int way = 0; way < ways.length; way++) {
                Demand demand = ways[way].mode().demand();
                for (int kind = 0; kind < demand.kinds(); kind++) {
                    unsorted[way] += weights[demand.type(kind)] * demand.count(kind) * ways[way].shortest();
                }
            }
            int[] order = Sorting.indexesBy(unsorted);
            chosen[task] =
                    Arrays.stream(order).mapToLong(way -> ways[way].chosen()).toArray();
            costs[task] = Arrays.stream(order).mapToLong(way -> unsorted[way]).toArray();
        }
    }

    /** With the weights of the workload bound, and for each type alone. Without ways to choose, that bound says it all. */
    static List<Load> all(Encoding encoding, CrewBounds bounds, Crew crew) {
        if (crew.size() > LARGEST_CREW || Arrays.stream(encoding.ways).allMatch(ways -> ways.length == 1)) {
            return List.of();
        }
        Workload workload = bounds.workload(crew);
        long[] weights = new long[crew.typeCount()];
        Arrays.setAll(weights, type -> Math.round(HEAVIEST * workload.weight(type)));
        List<Load> loads = new ArrayList<>(List.of(new Load(encoding, crew, weights)));
        for (int type = 0; type < weights.length; type++) {
            if (crew.has(type)) {
                long[] alone = new long[weights.length];
                alone[type] = 1;
                loads.add(new Load(encoding, crew, alone));
            }
        }
        return loads;
    }

    boolean propagate() {
        long room = capacity * makespan.latest(trail);
        for (int task = 0; task < chosen.length; task++) {
            int way = 0;
            while (way < chosen[task].length - 1 && trail.fails(chosen[task][way])) {
                way++;
            }
            cheapest[task] = way;
            room -= costs[task][way];
        }
        if (room < 0) {
            explain(-1, -room - 1);
            return trail.fail(reasons);
        }
        for (int task = 0; task < chosen.length; task++) {
            for (int way = chosen[task].length - 1; costs[task][way] - costs[task][cheapest[task]] > room; way--) {
                if (!trail.fails(chosen[task][way])) {
                    explain(task, costs[task][way] - costs[task][cheapest[task]] - room - 1);
                    if (!trail.raise(Literals.not(chosen[task][way]), reasons)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Why the other tasks cost so much, leaving out what the excess can spare. */
    private void explain(int but, long excess) {
        reasons.truncate(0);
        reasons.add(makespan.atMost(makespan.latest(trail)));
        long spare = excess;
        for (int task = 0; task < chosen.length; task++) {
            long extra = costs[task][cheapest[task]] - costs[task][0];
            if (task == but) {
                continue;
            }
            if (extra <= spare) {
                spare -= extra;
                continue;
            }
            for (int way = 0; costs[task][way] < costs[task][cheapest[task]]; way++) {
                reasons.add(Literals.not(chosen[task][way]));
            }
        }
    }
}
