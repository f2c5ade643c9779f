package org.masa.bench.internal.startup;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times whole runs of {@code ./masa}, each in a new JVM, and prints a Markdown table. It needs the JDK alone: from the
 * checkout's root, run {@code java} on this source file. An argument names another launcher to time.
 */
public final class StartupBenchmark {
    private static final int RUNS = 5;
    private static final int TASKS_PER_WORKPLACE = 36;

    private final String launcher;

    private StartupBenchmark(String launcher) {
        this.launcher = launcher;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        StartupBenchmark benchmark = new StartupBenchmark(arguments.length > 0 ? arguments[0] : "./masa");
        benchmark.seconds("--prepare");
        System.out.println("| Call | Median of " + RUNS + " (s) | Slowest (s) |\n|---|---|---|");
        benchmark.measure("`--version`", "--version");
        for (int tasks : List.of(360, 3_600, 36_000)) {
            benchmark.measureCheck(tasks);
        }
        benchmark.measure("`solve examples/first.line`", "solve", "examples/first.line");
    }

    private void measureCheck(int tasks) throws IOException, InterruptedException {
        Path line = Files.createTempFile("masa-startup", ".line");
        try {
            String workplaces = "--workplaces=" + tasks / TASKS_PER_WORKPLACE;
            seconds("generate", "--scenario=S4", workplaces, "--tasks=" + tasks, "--output=" + line);
            measure(String.format(Locale.ROOT, "`check`, %,d tasks", tasks), "check", line.toString());
        } finally {
            Files.delete(line);
        }
    }

    private void measure(String label, String... call) throws IOException, InterruptedException {
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            times[run] = seconds(call);
        }
        Arrays.sort(times);
        System.out.printf(Locale.ROOT, "| %s | %.2f | %.2f |%n", label, times[RUNS / 2], times[RUNS - 1]);
    }

    private double seconds(String... call) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(
                        Stream.concat(Stream.of(launcher), Stream.of(call)).toList())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT);
        long start = System.nanoTime();
        int exitCode = process.start().waitFor();
        long end = System.nanoTime();
        if (exitCode != 0) {
            throw new IOException(process.command() + " ended with exit code " + exitCode + ".");
        }
        return (end - start) / 1e9;
    }
}
