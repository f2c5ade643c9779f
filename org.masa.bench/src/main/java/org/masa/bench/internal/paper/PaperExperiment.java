package org.masa.bench.internal.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.masa.solver.Line;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the paper's experiment, and writes its tables and figures into the docs. */
@Command(
        name = "paper",
        mixinStandardHelpOptions = true,
        description = "Run the paper's experiment, and write its tables and figures.")
public final class PaperExperiment implements Callable<Integer> {
    /** No measured problem has this seed. */
    private static final int WARM_UP_SEED = 0;

    @Option(names = "--problems", paramLabel = "N", description = "Problems in each scenario, and plants. Default: 10.")
    private int problems = 10;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "The cap on one run. Default: 120.")
    private int capSeconds = 120;

    @Option(names = "--docs", paramLabel = "DIR", description = "The folder with paper.md. Default: docs.")
    private Path docs = Path.of("docs");

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(new CommandLine(new PaperExperiment()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        Path page = docs.resolve("paper.md");
        if (problems < 1 || capSeconds < 1 || !Files.exists(page) || !Marked.isIn(Files.readString(page))) {
            System.err.println(
                    "Give at least 1 problem and 1 second, and a folder whose paper.md has the markers for the results.");
            return CommandLine.ExitCode.USAGE;
        }
        Duration cap = Duration.ofSeconds(capSeconds);
        Condition.BASE.lines(WARM_UP_SEED).forEach(line -> Problem.solve(line, WARM_UP_SEED, 1, Duration.ofSeconds(1)));
        Map<Condition, List<Problem>> results = new EnumMap<>(Condition.class);
        for (Condition condition : Condition.values()) {
            results.put(condition, solve(condition, cap));
        }
        List<Problem> solved = Objects.requireNonNull(results.get(Condition.BASE));
        Files.writeString(page, Marked.replace(Files.readString(page), Tables.of(solved, cap) + Findings.of(results)));
        Path images = Files.createDirectories(docs.resolve("images"));
        Files.writeString(images.resolve("paper-quality.svg"), Figures.quality(solved));
        Files.writeString(images.resolve("paper-speed.svg"), Figures.speed(solved));
        return CommandLine.ExitCode.OK;
    }

    private List<Problem> solve(Condition condition, Duration cap) {
        List<Problem> solved = new ArrayList<>();
        for (int seed = 1; seed <= problems; seed++) {
            for (Line line : condition.lines(seed)) {
                Problem problem = Problem.solve(line, seed, condition.passes(), cap);
                System.err.println(condition.title() + ", " + problem.summary());
                solved.add(problem);
            }
        }
        return solved;
    }
}
