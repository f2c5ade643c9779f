package org.masa.bench.internal.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Line;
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
                "S1 to S4: the paper's scenarios. Xn: n times S4, with 5 agents a workplace.",
                "Pn: a plant of n workplaces. Bn: one with free tasks. Gn: that with teams and a tool.",
                "Jn, Fn: a job shop and a flexible shop of n jobs and n machines."
            })
    private List<String> arguments = List.of();

    @Option(names = "--runs", split = ",", paramLabel = "METHOD@SECONDS", description = "Default: auto@10,direct@10.")
    private List<String> runs = List.of("auto@10", "direct@10");

    @Option(names = "--fresh", description = "Run each in a new JVM, through ./masa.")
    private boolean fresh;

    @Option(names = "--staff", description = "Find the least cost for the takt, not the shortest cycle time.")
    private boolean staff;

    @Option(names = "--milliseconds", description = "Move each task time and wait by under half a second.")
    private boolean milliseconds;

    @Option(names = "--plot", paramLabel = "SVG", description = "Plot plans and bounds over time, for the first line.")
    private @Nullable Path plot;

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(new CommandLine(new SolverBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        Map<String, List<Measurement>> results = new LinkedHashMap<>();
        if ((fresh && staff) || (plot != null && (fresh || staff))) {
            System.err.println("Give only one of --fresh, --staff and --plot.");
            return CommandLine.ExitCode.USAGE;
        }
        warmUp();
        System.out.println(Tables.HEAD);
        for (String argument : arguments) {
            for (Subjects.Subject subject : Subjects.of(argument)) {
                Line line =
                        milliseconds ? Jitter.of(subject.line(), subject.name().hashCode()) : subject.line();
                for (String run : runs) {
                    Measurement measured = measure(line, run);
                    results.computeIfAbsent(run, key -> new ArrayList<>()).add(measured);
                    System.out.println(Tables.row(subject.name(), run, measured));
                }
            }
        }
        System.out.println("\n" + Tables.SUMMARY_HEAD);
        results.forEach((run, all) -> System.out.println(Tables.summary(run, limit(run), all)));
        if (plot != null) {
            Files.writeString(plot, ProgressPlot.svg(results));
        }
        return CommandLine.ExitCode.OK;
    }

    private Measurement measure(Line line, String run) throws IOException, InterruptedException {
        if (staff) {
            return Measurement.ofStaffing(line, method(run), limit(run));
        }
        return fresh
                ? Measurement.inNewJvm(line, method(run), limit(run))
                : Measurement.inThisJvm(line, method(run), limit(run));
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
}
