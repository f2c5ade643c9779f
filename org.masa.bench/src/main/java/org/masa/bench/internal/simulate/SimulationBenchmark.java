package org.masa.bench.internal.simulate;

import java.lang.management.ManagementFactory;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.masa.report.Format;
import org.masa.report.SimulationReport;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.Replays;
import org.masa.solver.Simulation;
import org.masa.solver.SimulationOptions;

/** Times simulations from the plan to the page, with no warm-up, and weighs the heap after few cycles and after many. */
public final class SimulationBenchmark {
    private static final int LINES = 10;
    private static final int WORKPLACES = 6;
    private static final int TASKS_OF_EACH = 60;

    private SimulationBenchmark() {}

    public static void main(String[] arguments) {
        DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
        for (int seed = 1; seed <= LINES; seed++) {
            Line line = MixedLines.line(seed, WORKPLACES, TASKS_OF_EACH);
            Plan plan = planOf(line);
            long start = System.nanoTime();
            Simulation simulation = Replays.simulate(line, plan, SimulationOptions.defaults());
            SimulationReport report = SimulationReport.of(line, simulation);
            int length = report.render(Format.HTML).length();
            double taken = (double) (System.nanoTime() - start) / 1e9;
            seconds.accept(taken);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.3f s, a page of %d kB; %s%n",
                    line.name(),
                    taken,
                    length / 1_000,
                    report.summary());
        }
        System.out.printf(Locale.ROOT, "Mean %.3f s, worst %.3f s%n", seconds.getAverage(), seconds.getMax());

        Line line = MixedLines.line(1, 1, TASKS_OF_EACH);
        Plan plan = planOf(line);
        for (long cycles : new long[] {10_000, 10_000_000}) {
            double megabytes = (double) liveHeapAtLastCycle(line, plan, cycles) / 1e6;
            System.out.printf(Locale.ROOT, "Live heap after %,d cycles: %.2f MB%n", cycles, megabytes);
        }
    }

    private static Plan planOf(Line line) {
        return Masa.solve(line, Options.defaults().withWorkLimit(1)).plan().orElseThrow();
    }

    private static long liveHeapAtLastCycle(Line line, Plan plan, long cycles) {
        AtomicLong bytes = new AtomicLong();
        Replays.simulate(
                line, plan, SimulationOptions.defaults().withCycles(cycles).withListener(done -> {
                    if (done == cycles) {
                        ManagementFactory.getMemoryMXBean().gc();
                        bytes.set(ManagementFactory.getMemoryMXBean()
                                .getHeapMemoryUsage()
                                .getUsed());
                    }
                }));
        return bytes.get();
    }
}
