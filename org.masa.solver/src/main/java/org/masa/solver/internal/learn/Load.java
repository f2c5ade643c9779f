package org.masa.solver.internal.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.bound.Workload;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Sorting;

/** The weighted work of the chosen modes fits in what the {@link Resources} offer by the makespan, as in the workload bound. */
final class Load {
    /** With these, and times below {@link LearningSearch#LATEST}, what a crew can do is a long. */
    private static final long HEAVIEST = 1 << 10;

    private static final int LARGEST_CREW = 1 << 14;

    /** A clique has a load of its own if it is likely to be busy for this share of the time, and is among the busiest. */
    private static final double TIGHT = 0.9;

    private static final int MOST_CLIQUES = 12;

    private final Trail trail;
    private final Point makespan;
    private final long capacity;

    /** By task, cheapest first: the literal and the weighted time of each way. */
    private final long[][] chosen;

    private final long[][] costs;

    /** By task: its cheapest way that is still open. */
    private final int[] cheapest;

    private final LongList reasons = new LongList();

    private Load(Encoding encoding, Resources resources, double[] shares) {
        double largest = Arrays.stream(shares).reduce(Double.MIN_NORMAL, Math::max);
        // Whole weights keep every sum exact, so that no rounding can lose a schedule.
        double[] weights = Arrays.stream(shares)
                .map(share -> Math.rint(share / largest * HEAVIEST))
                .toArray();
        trail = encoding.trail;
        makespan = encoding.makespan;
        capacity = Math.round(resources.supply(weights));
        chosen = new long[encoding.ways.length][];
        costs = new long[chosen.length][];
        cheapest = new int[chosen.length];
        for (int task = 0; task < chosen.length; task++) {
            Encoding.Way[] ways = encoding.ways[task];
            long[] unsorted = new long[ways.length];
            Arrays.setAll(
                    unsorted, way -> Math.round(resources.weigh(ways[way].mode(), weights)) * ways[way].shortest());
            int[] order = Sorting.indexesBy(unsorted);
            chosen[task] =
                    Arrays.stream(order).mapToLong(way -> ways[way].chosen()).toArray();
            costs[task] = Arrays.stream(order).mapToLong(way -> unsorted[way]).toArray();
        }
    }

    /**
     * With the weights of the workload bound, with the {@link Prices}, and for each type and each tight clique alone.
     * Without ways to choose, the crew's bounds say it all.
     */
    static List<Load> all(Encoding encoding, CrewBounds bounds, Crew crew, Work work) {
        if (crew.size() > LARGEST_CREW || Arrays.stream(encoding.ways).allMatch(ways -> ways.length == 1)) {
            return List.of();
        }
        Workload workload = bounds.workload(crew);
        Resources resources = new Resources(bounds, crew);
        int count = resources.capacities.length;
        List<double[]> weightings = new ArrayList<>();
        weightings.add(IntStream.range(0, count)
                .mapToDouble(type -> type < crew.typeCount() ? workload.weight(type) : 0)
                .toArray());
        IntStream.range(0, crew.typeCount()).filter(crew::has).forEach(type -> weightings.add(alone(type, count)));
        if (!bounds.cliques().isEmpty()) {
            Prices prices = new Prices(resources, encoding.ways, work);
            if (prices.time() > workload.time()) {
                weightings.add(0, prices.weights());
            }
            IntStream.range(crew.typeCount(), count)
                    .filter(clique -> prices.busy(clique) > TIGHT * prices.time())
                    .boxed()
                    .sorted(Comparator.comparingDouble(clique -> -prices.busy(clique)))
                    .limit(MOST_CLIQUES)
                    .forEach(clique -> weightings.add(alone(clique, count)));
        }
        return weightings.stream()
                .map(weights -> new Load(encoding, resources, weights))
                .toList();
    }

    private static double[] alone(int resource, int count) {
        double[] weights = new double[count];
        weights[resource] = 1;
        return weights;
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
