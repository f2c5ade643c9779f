package org.masa.solver.internal.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.Simulation;
import org.masa.solver.SimulationOptions;
import org.masa.solver.internal.analysis.ProductLine;
import org.masa.solver.internal.analysis.Replayer;

/** Runs the cycles of a simulation, in memory that does not grow with their number. */
public final class Simulator {
    private static final int MOST_BINS = 4_096;
    private static final int BINS_IN_ALL = 2_000_000;
    private static final int TASKS_BETWEEN_REPORTS = 2_000_000;

    /** So many standard deviations hold 95% of a normal distribution. */
    private static final double Z = 1.959964;

    private final Line line;
    private final Map<String, Long> planned = new HashMap<>();
    private final SimulationOptions options;
    private final List<WorkplaceRecord> workplaces = new ArrayList<>();
    private final Histogram cycleTimes;
    private long cycles;
    private long withinTakt;
    private double pastTakt;

    /** The line's tasks are all fixed, and each product has a share above 0. */
    public Simulator(Line line, Plan plan, List<ProductLine> products, SimulationOptions options) {
        this.line = line;
        this.options = options;
        plan.workplaces().forEach(workplace -> planned.put(workplace.name(), workplace.makespan()));
        double total = products.stream()
                .mapToDouble(own -> own.product().share().doubleValue())
                .sum();
        double[] shares = products.stream()
                .mapToDouble(own -> own.product().share().doubleValue() / total)
                .toArray();
        Replayer replayer = new Replayer(line, plan);
        // Each workplace has draws of its own, so that a change to one leaves the others' figures alone.
        SplittableRandom random = new SplittableRandom(options.seed());
        for (int index = 0; index < line.workplaces().size(); index++) {
            List<ProductRun> runs = new ArrayList<>();
            for (ProductLine own : products) {
                runs.add(new ProductRun(replayer.intended(own, index)));
            }
            int bins = Math.min(MOST_BINS, BINS_IN_ALL / line.workplaces().size());
            workplaces.add(
                    new WorkplaceRecord(line.workplaces().get(index), runs, shares, line.takt(), random.split(), bins));
        }
        cycleTimes = new Histogram(
                workplaces.stream().mapToLong(WorkplaceRecord::least).max().orElse(0),
                workplaces.stream().mapToLong(WorkplaceRecord::most).max().orElse(0),
                MOST_BINS);
    }

    public Simulation run() {
        int size = 1
                + line.workplaces().stream()
                        .mapToInt(workplace -> 1 + workplace.tasks().size())
                        .sum();
        long batch = Math.max(1, TASKS_BETWEEN_REPORTS / size);
        do {
            for (long end = Math.min(options.cycles(), cycles + batch); cycles < end; cycles++) {
                cycle();
            }
            options.listener().accept(cycles);
        } while (cycles < options.cycles() && !options.cancellation().isCancelled());
        return result();
    }

    private void cycle() {
        long cycleTime = 0;
        for (WorkplaceRecord workplace : workplaces) {
            cycleTime = Math.max(cycleTime, workplace.cycle());
        }
        for (WorkplaceRecord workplace : workplaces) {
            workplace.lineMovesAt(cycleTime);
        }
        cycleTimes.add(cycleTime);
        withinTakt += cycleTime <= line.takt().orElse(0) ? 1 : 0;
        pastTakt += (double) Math.max(0, cycleTime - line.takt().orElse(0));
    }

    private Simulation result() {
        double count = (double) cycles;
        boolean varies = workplaces.stream().anyMatch(WorkplaceRecord::varies);
        return new Simulation(
                cycles,
                cycles < options.cycles(),
                options.seed(),
                varies,
                cycleTimes.distribution(),
                (double) line.takt().orElse(0) + pastTakt / count,
                line.takt().isPresent()
                        ? Optional.of(estimate((double) withinTakt / count, count, varies))
                        : Optional.empty(),
                workplaces.stream()
                        .map(workplace -> workplace.risk(planned, count))
                        .toList(),
                workplaces.stream()
                        .flatMap(workplace -> workplace.spreads(count))
                        .sorted(Comparator.comparingDouble(task -> -task.weight()))
                        .toList(),
                workplaces.stream()
                        .flatMap(workplace -> workplace.rules(count))
                        .sorted(Comparator.comparingDouble(rule -> -rule.broken()))
                        .toList());
    }

    /** Wilson's interval, which unlike the usual one does not shrink to nothing when no cycle missed. */
    private static Simulation.Estimate estimate(double share, double count, boolean varies) {
        if (!varies) {
            return new Simulation.Estimate(share, share, share);
        }
        double pull = Z * Z / count;
        double centre = (share + pull / 2) / (1 + pull);
        double margin = Z * Math.sqrt((share * (1 - share) + pull / 4) / count) / (1 + pull);
        return new Simulation.Estimate(
                share, Math.min(share, Math.max(0, centre - margin)), Math.max(share, Math.min(1, centre + margin)));
    }
}
