package org.masa.bench.internal.solver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Method;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs methods on the same lines, one run at a time, and prints Markdown tables. */
@Command(name = "solver", mixinStandardHelpOptions = true, description = "Compare methods on lines.")
public final class SolverBenchmark implements Callable<Integer> {
    private static final String WARM_UP = "S2:101-104";

    @Parameters(
            arity = "1..*",
            paramLabel = "LINE",
            description = {
                "A .line file, a file to import, or KIND:SEEDS such as S4:1-5.",
                "Kinds: S1 to S4 (the paper's scenarios), Pn (a plant of n workplaces), Xn (n times S4, with 5 agents a workplace)."
            })
    private List<String> arguments = List.of();

    @Option(names = "--runs", split = ",", paramLabel = "METHOD@SECONDS", description = "Default: auto@10,direct@10.")
    private List<String> runs = List.of("auto@10", "direct@10");

    @Option(names = "--fresh", description = "Run each in a new JVM, through ./masa.")
    private boolean fresh;

    @Option(names = "--staff", description = "Find the least cost for the takt, not the shortest cycle time.")
    private boolean staff;

    @Option(names = "--plot", paramLabel = "SVG", description = "Plot plans and bounds over time, for the first line.")
    private @Nullable Path plot;

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(new CommandLine(new SolverBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        Map<String, List<Measurement>> results = new LinkedHashMap<>();
        warmUp();
        System.out.println(
                "| Line | Run | Status | Value | Bound | Seconds | First plan (s) | Peak (MB) |\n|---|---|---|---|---|---|---|---|");
        for (String argument : arguments) {
            for (Subjects.Subject subject : Subjects.of(argument)) {
                for (String run : runs) {
                    Measurement measured = staff
                            ? Measurement.ofStaffing(subject.line(), limit(run))
                            : fresh
                                    ? Measurement.inNewJvm(subject.line(), method(run), limit(run))
                                    : Measurement.inThisJvm(subject.line(), method(run), limit(run));
                    results.computeIfAbsent(run, key -> new ArrayList<>()).add(measured);
                    printRow(subject.name(), run, measured);
                }
            }
        }
        System.out.println(
                "\n| Run | Proven | With a plan | Mean value | Mean proven gap | Worst | Geometric mean (s) |\n|---|---|---|---|---|---|---|");
        results.forEach(SolverBenchmark::printSummary);
        if (plot != null) {
            Files.writeString(plot, ProgressPlot.svg(results));
        }
        return CommandLine.ExitCode.OK;
    }

    private void warmUp() throws Exception {
        for (Subjects.Subject subject : fresh ? List.<Subjects.Subject>of() : Subjects.of(WARM_UP)) {
            runs.forEach(run -> Measurement.inThisJvm(subject.line(), method(run), 0.5));
        }
    }

    private static Method method(String run) {
        return Method.valueOf(
                run.substring(0, run.indexOf('@')).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static double limit(String run) {
        return Double.parseDouble(run.substring(run.indexOf('@') + 1));
    }

    private static void printRow(String line, String run, Measurement measured) {
        String first = measured.trace().isEmpty()
                ? ""
                : String.format(Locale.ROOT, "%.2f", measured.trace().get(0).seconds());
        String peak = measured.peakMegabytes() == 0 ? "" : Long.toString(measured.peakMegabytes());
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %.0f | %.0f | %.3f | %s | %s |%n",
                line,
                run,
                measured.status().name().toLowerCase(Locale.ROOT),
                measured.value(),
                measured.bound(),
                measured.seconds(),
                first,
                peak);
    }

    /** A run without a proof counts with its time limit. */
    private static void printSummary(String run, List<Measurement> all) {
        List<Measurement> planned =
                all.stream().filter(measured -> !Double.isNaN(measured.value())).toList();
        double meanLog = all.stream()
                .mapToDouble(measured ->
                        Math.log(measured.isProven() ? Math.min(limit(run), measured.seconds()) : limit(run)))
                .average()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d of %d | %d | %.1f | %.2f%% | %.2f%% | %.3f |%n",
                run,
                all.stream().filter(Measurement::isProven).count(),
                all.size(),
                planned.size(),
                planned.stream().mapToDouble(Measurement::value).average().orElse(Double.NaN),
                planned.stream().mapToDouble(Measurement::gap).average().orElse(Double.NaN),
                planned.stream().mapToDouble(Measurement::gap).max().orElse(Double.NaN),
                Math.exp(meanLog));
    }
}
