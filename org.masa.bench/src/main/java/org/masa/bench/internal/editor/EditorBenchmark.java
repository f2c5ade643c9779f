package org.masa.bench.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.masa.bench.internal.solver.Subjects;
import org.masa.dsl.internal.formatting.LineWriter;
import org.masa.solver.internal.paper.Recipe;
import org.masa.solver.internal.paper.Scenario;

/**
 * Measures the packaged language server, and prints Markdown tables. Its arguments are the launcher and any of {@code
 * launch}, {@code latency} and {@code memory}; with none of these it runs all. It exits with 1 if a target is missed.
 */
public final class EditorBenchmark {
    private static final int LAUNCHES = 10;
    private static final int WARM_UP_KEYS = 100;
    private static final int SOLVED_LINES = 40;
    private static final int MEMORY_SOLVES = 100;
    private static final int EDITS_PER_SOLVE = 10;
    private static final int MEMORY_WARM_UP_SOLVES = 30;
    private static final double MEMORY_SOLVE_SECONDS = 0.2;

    private final Path launcher;
    private final String medium = line(Scenario.S4.recipe(), 0);
    private boolean allMet = true;

    private EditorBenchmark(Path launcher) {
        this.launcher = launcher;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> all = List.of("launch", "latency", "memory");
        List<String> parts = args.length > 1 ? List.of(args).subList(1, args.length) : all;
        if (args.length == 0 || !all.containsAll(parts)) {
            System.err.println("Usage: EditorBenchmark LAUNCHER [launch] [latency] [memory]");
            System.exit(2);
        }
        EditorBenchmark benchmark = new EditorBenchmark(Path.of(args[0]));
        // An installed Masa has its class archive from the second start on.
        new ProcessBuilder(args[0], "--prepare").inheritIO().start().waitFor();
        if (parts.contains("launch") || parts.contains("latency")) {
            System.out.println(
                    "| Wait | Samples | Median, ms | 95th percentile, ms | Target, ms |\n|---|--:|--:|--:|--:|");
        }
        if (parts.contains("launch")) {
            benchmark.launch();
        }
        if (parts.contains("latency")) {
            benchmark.latency();
        }
        if (parts.contains("memory")) {
            benchmark.memory();
        }
        System.exit(benchmark.allMet ? 0 : 1);
    }

    private static String line(Recipe recipe, long seed) {
        return LineWriter.write(recipe.line("Bench", seed));
    }

    private void launch() throws IOException {
        long[] nanos = new long[LAUNCHES];
        for (int i = 0; i < LAUNCHES; i++) {
            long began = System.nanoTime();
            try (RemoteServer server = new RemoteServer(launcher)) {
                server.open(medium);
                nanos[i] = System.nanoTime() - began;
            }
        }
        print("Launch to first diagnostics, 360 tasks", nanos, 2_000);
    }

    private void latency() throws IOException {
        String large = line(new Recipe(60, 3_600, 480), 0);
        try (RemoteServer server = new RemoteServer(launcher)) {
            Typist typist = new Typist(server, medium);
            sample(WARM_UP_KEYS, typist::press);
            print("Edit to diagnostics, 360 tasks", sample(300, typist::press), 100);
            print("Edit to completion, 360 tasks", sample(200, typist::complete), 50);
            print("Edit to diagnostics, 3,600 tasks", sample(100, new Typist(server, large)::press), 500);
            LongStream firstPlans = solves(server, "S", 4).mapToLong(RemoteServer.Solve::firstPlan);
            print("Solve to first plan, S4", firstPlans.toArray(), 300);
            // Most searches of S4 end with a proof before a stop can reach them.
            LongStream stops = solves(server, "B", 8)
                    .filter(RemoteServer.Solve::wasCutShort)
                    .mapToLong(RemoteServer.Solve::stop);
            print("Stop to answer, B8", stops.toArray(), 1_000);
        }
    }

    private static Stream<RemoteServer.Solve> solves(RemoteServer server, String kind, int size) {
        List<String> lines = IntStream.rangeClosed(1, SOLVED_LINES)
                .mapToObj(seed ->
                        LineWriter.write(Subjects.generate(kind, size, seed).line()))
                .toList();
        return lines.stream().map(text -> {
            server.open(text);
            return server.solveAndStop();
        });
    }

    private static long[] sample(int count, LongSupplier nanos) {
        return LongStream.generate(nanos).limit(count).toArray();
    }

    private void print(String wait, long[] nanos, int targetMillis) {
        Arrays.sort(nanos);
        double high = nanos[(int) Math.ceil(0.95 * nanos.length) - 1] / 1e6;
        allMet &= high <= targetMillis;
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.0f | %.0f | %d%s |%n",
                wait,
                nanos.length,
                nanos[nanos.length / 2] / 1e6,
                high,
                targetMillis,
                high <= targetMillis ? "" : ", missed");
    }

    private void memory() throws IOException {
        try (RemoteServer server = new RemoteServer(launcher)) {
            Typist typist = new Typist(server, medium);
            work(server, typist, MEMORY_WARM_UP_SOLVES);
            ProcessHandle worker = server.worker();
            Footprint serverBefore = Footprint.of(server.process());
            Footprint workerBefore = Footprint.of(worker);
            work(server, typist, MEMORY_SOLVES);
            System.out.println(
                    "\n| Process | Warm | After 1,000 more edits and 100 solves | Flat |\n|---|---|---|---|");
            print("Server", serverBefore, Footprint.of(server.process()));
            print("Worker", workerBefore, Footprint.of(worker));
        }
    }

    private static void work(RemoteServer server, Typist typist, int solves) {
        for (int solve = 0; solve < solves; solve++) {
            sample(EDITS_PER_SOLVE - 1, typist::press);
            typist.clear();
            server.solveAndRender(MEMORY_SOLVE_SECONDS);
        }
    }

    private void print(String process, Footprint before, Footprint after) {
        allMet &= after.isLevelWith(before);
        System.out.println("| " + process + " | " + before + " | " + after + " | "
                + (after.isLevelWith(before) ? "yes" : "no") + " |");
    }
}
