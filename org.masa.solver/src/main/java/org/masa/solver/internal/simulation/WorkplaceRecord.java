package org.masa.solver.internal.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.solver.Origin;
import org.masa.solver.Simulation;
import org.masa.solver.Workplace;

/** One workplace over all cycles: draws its product, and keeps its counts. */
final class WorkplaceRecord {
    private final Workplace workplace;
    private final List<ProductRun> products;
    private final double[] shares;
    private final OptionalLong takt;
    private final SplittableRandom random;
    private final long least;
    private final long most;
    private final Histogram makespans;
    private final long[] critical;
    private final IntConsumer countCritical;
    private long overruns;
    private long holdUps;
    private ProductRun product;
    private long makespan;

    /** @param shares by product; they add up to 1 */
    WorkplaceRecord(
            Workplace workplace,
            List<ProductRun> products,
            double[] shares,
            OptionalLong takt,
            SplittableRandom random,
            int bins) {
        this.workplace = workplace;
        this.products = products;
        this.shares = shares;
        this.takt = takt;
        this.random = random;
        least = products.stream()
                .mapToLong(run -> run.makespan(Triangle::shortest))
                .min()
                .orElseThrow();
        most = products.stream()
                .mapToLong(run -> run.makespan(Triangle::longest))
                .max()
                .orElseThrow();
        makespans = new Histogram(least, most, bins);
        critical = new long[workplace.tasks().size()];
        countCritical = task -> critical[task]++;
        product = products.get(0);
    }

    long least() {
        return least;
    }

    long most() {
        return most;
    }

    /** Returns the makespan of one more cycle. */
    long cycle() {
        int drawn = 0;
        for (double rest = random.nextDouble(); drawn < shares.length - 1 && rest >= shares[drawn]; drawn++) {
            rest -= shares[drawn];
        }
        product = products.get(drawn);
        makespan = product.cycle(random);
        makespans.add(makespan);
        overruns += makespan > takt.orElse(Long.MAX_VALUE) ? 1 : 0;
        return makespan;
    }

    /** Ends the cycle, once all workplaces have run it. */
    void lineMovesAt(long cycleTime) {
        if (makespan == cycleTime && makespan > 0) {
            holdUps++;
            product.criticalChain(countCritical);
        }
    }

    boolean varies() {
        return least < most || IntStream.range(0, critical.length).anyMatch(this::varies);
    }

    Simulation.WorkplaceRisk risk(Map<String, Long> planned, double cycles) {
        return new Simulation.WorkplaceRisk(
                workplace.name(),
                planned.getOrDefault(workplace.name(), 0L),
                makespans.distribution(),
                takt.isPresent() ? OptionalDouble.of((double) overruns / cycles) : OptionalDouble.empty(),
                (double) holdUps / cycles);
    }

    Stream<Simulation.TaskSpread> spreads(double cycles) {
        return IntStream.range(0, critical.length)
                .filter(task -> critical[task] > 0 && varies(task))
                .mapToObj(task -> new Simulation.TaskSpread(
                        workplace.name(),
                        workplace.tasks().get(task).name(),
                        products.stream()
                                .mapToLong(run -> run.triangle(task).shortest())
                                .min()
                                .orElseThrow(),
                        products.stream()
                                .mapToLong(run -> run.triangle(task).longest())
                                .max()
                                .orElseThrow(),
                        deviation(task),
                        (double) critical[task] / cycles));
    }

    Stream<Simulation.RuleRisk> rules(double cycles) {
        Map<Origin, Long> broken = new LinkedHashMap<>();
        products.forEach(run -> run.addBreaksTo(broken));
        return broken.entrySet().stream()
                .map(rule ->
                        new Simulation.RuleRisk(workplace.name(), rule.getKey(), (double) rule.getValue() / cycles));
    }

    private boolean varies(int task) {
        Triangle first = products.get(0).triangle(task);
        return first.varies()
                || products.stream().anyMatch(run -> !run.triangle(task).equals(first));
    }

    private double deviation(int task) {
        double mean = IntStream.range(0, shares.length)
                .mapToDouble(index ->
                        shares[index] * products.get(index).triangle(task).mean())
                .sum();
        double variance = 0;
        for (int index = 0; index < shares.length; index++) {
            Triangle own = products.get(index).triangle(task);
            variance += shares[index] * (own.variance() + (own.mean() - mean) * (own.mean() - mean));
        }
        return Math.sqrt(variance);
    }
}
