package org.masa.bench.internal.solver;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.dsl.internal.formatting.LineWriter;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Result;
import org.masa.solver.Staffing;
import org.masa.solver.Status;

/**
 * One run of one method on one line. Times are seconds.
 *
 * @param value the cycle time or the cost; NaN without a plan
 * @param trace each better plan and bound; empty for a run in a new JVM
 * @param firstPlan when the first plan came; NaN if none was reported
 * @param peakMegabytes resident memory of a run in a new JVM, on Linux; else NaN
 */
record Measurement(
        Status status,
        double value,
        double bound,
        double seconds,
        List<Point> trace,
        double firstPlan,
        double peakMegabytes) {
    /** The progress line, which is redrawn ten times a second, once it shows a plan. */
    private static final Pattern SHOWS_PLAN = Pattern.compile("(\\d+\\.\\d) s  best ");

    /** Where a search stood at one moment. */
    record Point(double seconds, double cycleTime, double bound) {}

    static Measurement inThisJvm(Line line, Method method, double limit) {
        List<Point> trace = new CopyOnWriteArrayList<>();
        Result result = Masa.solve(line, tracing(limit, trace).withMethod(method));
        double cycleTime = result.plan().map(plan -> plan.cycleTime() / 1e3).orElse(Double.NaN);
        return new Measurement(
                result.status(),
                cycleTime,
                result.lowerBound() / 1e3,
                result.solveTime().toNanos() / 1e9,
                trace,
                firstPlan(trace),
                Double.NaN);
    }

    static Measurement ofStaffing(Line line, Method method, double limit) {
        List<Point> trace = new CopyOnWriteArrayList<>();
        Staffing staffing = Masa.staff(
                line, line.takt().orElseThrow(), tracing(limit, trace).withMethod(method));
        double cost = staffing.plan().isPresent() ? staffing.cost().doubleValue() : Double.NaN;
        return new Measurement(
                staffing.status(),
                cost,
                staffing.costBound().doubleValue(),
                staffing.solveTime().toNanos() / 1e9,
                List.of(),
                firstPlan(trace),
                Double.NaN);
    }

    private static Options tracing(double limit, List<Point> trace) {
        long start = System.nanoTime();
        return Options.defaults()
                .withTimeLimit(Duration.ofMillis(Math.round(limit * 1000)))
                .withListener(progress -> progress.cycleTime()
                        .ifPresent(millis -> trace.add(new Point(
                                (System.nanoTime() - start) / 1e9, millis / 1e3, progress.lowerBound() / 1e3))));
    }

    private static double firstPlan(List<Point> trace) {
        return trace.isEmpty() ? Double.NaN : trace.get(0).seconds();
    }

    static Measurement inNewJvm(Line line, Method method, double limit) throws IOException, InterruptedException {
        Path input = Files.writeString(Files.createTempFile("masa-bench", ".line"), LineWriter.write(line));
        Path output = Files.createTempFile("masa-bench", ".json");
        Path progress = Files.createTempFile("masa-bench", ".txt");
        try {
            ProcessBuilder command = new ProcessBuilder(
                            "./masa",
                            "solve",
                            input.toString(),
                            "--method=" + method.id(),
                            "--time-limit=" + limit,
                            "--output=" + output)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(progress.toFile());
            command.environment().merge("MASA_OPTS", "-Dmasa.terminal=true", (given, ours) -> given + " " + ours);
            Process process = command.start();
            long peak = 0;
            while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakMegabytes(process));
            }
            if (Files.size(output) == 0) {
                throw new IOException("./masa gave no answer: " + Files.readString(progress));
            }
            JsonObject plan = JsonParser.parseString(Files.readString(output)).getAsJsonObject();
            Status status = Status.valueOf(plan.get("status").getAsString().toUpperCase(Locale.ROOT));
            Matcher shown = SHOWS_PLAN.matcher(Files.readString(progress));
            double atTheEnd = plan.has("cycleTime") ? number(plan, "solveSeconds") : Double.NaN;
            return new Measurement(
                    status,
                    number(plan, "cycleTime"),
                    number(plan, "lowerBound"),
                    number(plan, "solveSeconds"),
                    List.of(),
                    shown.find() ? Double.parseDouble(shown.group(1)) : atTheEnd,
                    peak == 0 ? Double.NaN : peak);
        } finally {
            Files.delete(input);
            Files.delete(progress);
            Files.deleteIfExists(output);
        }
    }

    private static double number(JsonObject plan, String field) {
        return plan.has(field) ? plan.get(field).getAsDouble() : Double.NaN;
    }

    private static long peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    boolean isProven() {
        return status == Status.OPTIMAL || status == Status.INFEASIBLE;
    }

    /** How far the plan is above its proven bound, in percent. */
    double gap() {
        return value == bound ? 0 : 100 * (value / bound - 1);
    }
}
