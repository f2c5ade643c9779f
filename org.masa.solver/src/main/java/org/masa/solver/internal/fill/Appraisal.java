package org.masa.solver.internal.fill;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Windows;
import org.masa.solver.internal.search.Goal;

/**
 * What agents' time and tasks are worth in one pass. A partial solution is judged by its waste: the worth of the time
 * that it has used, less that of the tasks that it has done.
 */
final class Appraisal {
    private static final double LEAST_WEIGHT = 0.01;
    private static final double LEAST_VALUE = 0.05;
    private static final double WEIGHT_SPREAD = 0.15;
    private static final double MOST_RATE = 0.02;
    private static final double DUE_BONUS = 0.3;
    /** Below 1, since early workplaces have more tasks to choose from and so suit large crews better. */
    private static final double OWN_CROWDING = 0.8;

    private static final double[] TILTS = {0, 0.7, 1.4};
    private static final int MOST_TYPES_TO_TILT = 6;
    private static final double GROUP_BONUS = 1.3;
    private static final double MAKE_UP = 2;

    final Direction direction;
    final Goal goal;
    final Mode[][] options;
    /** By type. */
    final double[] weights;
    /** By activity, the last stage that can take it. */
    final int[] lastStage;

    final double meanTime;
    /**
     * By activity: its least weighted work, its least labour, and then for each type its load in the cheapest mode, and
     * its least work under each of the tilted weights.
     */
    final double[][] works;

    final double[] totals;
    /** By activity, what it is worth, with the waste that the line can afford on it and the taste for it. */
    final double[] lastingValues;

    private final BalanceModel line;
    private final Taste taste;
    /** Other weights, each of which bounds the work that is left in its own way. */
    private final double[][] tilted;

    private final Crew placeable;
    private final double[] shortest;
    private final double[] chainAfter;
    private final double[] workAfter;
    /** By stage, how many agents it and the later ones can hold. */
    private final long[] roomFrom;

    private final double unitPrice;

    /** The weights are those of the bound, or the prices; the largest is 1 and stands for {@code unitPrice}. */
    Appraisal(
            Direction direction,
            Goal goal,
            Mode[][] options,
            Windows windows,
            double[] usualWeights,
            double unitPrice,
            Taste taste) {
        this.direction = direction;
        this.goal = goal;
        this.options = options;
        this.taste = taste;
        this.unitPrice = unitPrice;
        line = direction.graph.line;
        placeable = line.placeable(goal.agents());
        SplittableRandom random = new SplittableRandom(taste.weightSeed());
        weights = Arrays.stream(usualWeights)
                .map(weight -> Math.max(
                        LEAST_WEIGHT,
                        weight
                                * (taste.weightSeed() == 0 || weight == 1
                                        ? 1
                                        : Math.exp(WEIGHT_SPREAD * random.nextGaussian()))))
                .toArray();
        int size = direction.graph.size;
        lastStage = new int[size];
        shortest = new double[size];
        works = new double[size][];
        tilted = new double
                [weights.length > 1 && weights.length <= MOST_TYPES_TO_TILT && !lowersCost()
                        ? TILTS.length * weights.length
                        : 0]
                [];
        for (int i = 0; i < tilted.length; i++) {
            tilted[i] = weights.clone();
            tilted[i][i / TILTS.length] *= TILTS[i % TILTS.length];
        }
        totals = new double[2 + weights.length + tilted.length];
        for (int activity = 0; activity < size; activity++) {
            int group = line.groups().of(activity);
            lastStage[activity] = direction.workplace(direction.backward ? windows.first(group) : windows.last(group));
            works[activity] = worksOf(activity);
            for (int i = 0; i < totals.length; i++) {
                totals[i] += works[activity][i];
            }
        }
        meanTime = Math.max(1, Arrays.stream(shortest).sum() / line.taskCount());
        chainAfter = new double[size];
        workAfter = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            followersOf(direction.order[i]);
        }
        roomFrom = new long[line.workplaceCount() + 1];
        for (int stage = line.workplaceCount() - 1; stage >= 0; stage--) {
            roomFrom[stage] = roomFrom[stage + 1] + line.room(direction.workplace(stage), goal.agents());
        }
        double capacity = lowersCost() ? (double) goal.maxCost() / unitPrice : weigh(placeable);
        double rate = Math.max(0, Math.min(MOST_RATE, capacity * (double) goal.cycleTime() / (totals[0] + 1) - 1));
        lastingValues = IntStream.range(0, size).mapToDouble(this::lastingValue).toArray();
        // Tastes choose between tasks. Unscaled, they would also reward large crews for doing more.
        double scale = (1 + rate) * totals[0] / Arrays.stream(lastingValues).sum();
        Arrays.setAll(lastingValues, activity -> scale * lastingValues[activity]);
    }

    private double[] worksOf(int activity) {
        Mode cheapest = options[activity][0];
        double[] work = new double[totals.length];
        for (int i = 0; i < tilted.length; i++) {
            double least = Double.POSITIVE_INFINITY;
            for (Mode mode : options[activity]) {
                least = Math.min(least, mode.demand().weigh(tilted[i]) * (double) mode.shortest());
            }
            work[2 + weights.length + i] = least;
        }
        work[1] = Double.POSITIVE_INFINITY;
        shortest[activity] = Double.POSITIVE_INFINITY;
        for (Mode mode : options[activity]) {
            cheapest = weigh(mode) < weigh(cheapest) ? mode : cheapest;
            work[1] = Math.min(
                    work[1], (double) mode.shortest() * line.crewLimits(0).sizeOf(mode.demand()));
            shortest[activity] = Math.min(shortest[activity], (double) mode.shortest());
        }
        work[0] = weigh(cheapest);
        for (int kind = 0; kind < cheapest.demand().kinds(); kind++) {
            work[2 + cheapest.demand().type(kind)] =
                    (double) cheapest.shortest() * cheapest.demand().count(kind);
        }
        return work;
    }

    /** Work that several activities lead to is split between them, so that it is not counted many times over. */
    private void followersOf(int activity) {
        for (int next : direction.enables[activity]) {
            chainAfter[activity] = Math.max(chainAfter[activity], chainAfter[next]);
            workAfter[activity] += workAfter[next] / direction.needs[next].length;
        }
        chainAfter[activity] += shortest[activity];
        workAfter[activity] += works[activity][0];
    }

    boolean lowersCost() {
        return unitPrice > 0;
    }

    private double weigh(Mode mode) {
        return mode.demand().weigh(weights) * (double) mode.shortest();
    }

    private double weigh(Crew crew) {
        double weight = 0;
        for (int type = 0; type < weights.length; type++) {
            weight += weights[type] * crew.get(type);
        }
        return weight;
    }

    private double lastingValue(int activity) {
        double size = shortest[activity] / ((double) goal.cycleTime() + 1);
        double urgency = Math.sqrt(chainAfter[activity] * workAfter[activity]) / ((double) goal.cycleTime() + 1);
        return Math.max(works[activity][0], LEAST_VALUE * Math.max(1e-3 * meanTime, shortest[activity]))
                * (line.groups().members(line.groups().of(activity)).length > 1 ? GROUP_BONUS : 1)
                * (1 + 4 * taste.size() * size + taste.urgency() * Math.sqrt(urgency));
    }

    /** What it is worth besides to do an activity in this stage, as its last one comes near. */
    double dueValue(int activity, int stage) {
        int left = lastStage[activity] - stage;
        return left < 0 || left > 2 || (lastStage[activity] == line.workplaceCount() - 1 && left > 0)
                ? 0
                : DUE_BONUS * meanTime / (1 + 3.0 * left * left);
    }

    /** What a crew costs beyond its agents' time: its workplace's price, or its share of the {@link #crowding}. */
    double openingWaste(int workplace, Crew crew) {
        double size = line.crewLimits(0).sizeOf(crew);
        double share = lowersCost()
                ? (crew.size() > 0 ? (double) goal.openingPrice(workplace) / unitPrice : 0)
                : OWN_CROWDING * taste.evenness() * size * size;
        return share * (double) goal.cycleTime();
    }

    /** A guess at the waste to come from large crews, and from agents that find no room. */
    double crowding(int stage, Crew left) {
        int stages = line.workplaceCount() - stage;
        long labour = line.crewLimits(0).sizeOf(left);
        if (lowersCost() || stages == 0) {
            return 0;
        }
        double usable = (double) Math.min(labour, roomFrom[stage]);
        double lost = line.crewLimits(0).sizeOf(placeable) > roomFrom[0] ? 0 : (double) labour - usable;
        return (double) goal.cycleTime() * (taste.evenness() * usable * usable / stages + lost);
    }

    /** A guess at the waste to come from agents that do not match the work; infinite if the work cannot fit at all. */
    double mismatch(int stage, Crew left, long cost, double[] remaining) {
        double cycleTime = (double) goal.cycleTime() * (1 + 1e-9) + 1e-6;
        double capacity = weigh(left);
        if (remaining[0]
                        > cycleTime
                                * (lowersCost()
                                        ? Math.min(
                                                capacity,
                                                (double) (goal.maxCost() - cost) / unitPrice
                                                        + LEAST_WEIGHT * left.size())
                                        : capacity)
                || remaining[1]
                        > cycleTime * (double) Math.min(line.crewLimits(0).sizeOf(left), roomFrom[stage])) {
            return Double.POSITIVE_INFINITY;
        }
        double slack = capacity * cycleTime - remaining[0];
        double leastSlack = slack;
        for (int i = 0; i < tilted.length; i++) {
            double time = 0;
            for (int type = 0; type < weights.length; type++) {
                time += tilted[i][type] * left.get(type) * cycleTime;
            }
            if (time < remaining[2 + weights.length + i] - 1e-6) {
                return Double.POSITIVE_INFINITY;
            }
            leastSlack = time > 0
                    ? Math.min(leastSlack, (1 - remaining[2 + weights.length + i] / time) * capacity * cycleTime)
                    : leastSlack;
        }
        double squares = 0;
        for (int type = 0; type < weights.length; type++) {
            double load = remaining[2 + type];
            double excess = lowersCost()
                    ? Math.max(0, load / cycleTime - left.get(type))
                    : totals[2 + type] > 0 ? placeable.get(type) * load / totals[2 + type] - left.get(type) : 0;
            squares += excess * excess;
        }
        return slack
                - leastSlack
                + MAKE_UP
                        * taste.evenness()
                        * cycleTime
                        * squares
                        / Math.sqrt(Math.max(1, line.workplaceCount() - stage));
    }
}
