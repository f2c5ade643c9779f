package org.masa.bench.internal.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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

    private static final int WARM_UP_LINES = 5;

    @Option(names = "--problems", paramLabel = "N", description = "Problems in each scenario, and plants. Default: 10.")
    private int problems = 10;

    @Option(
            names = "--conditions",
            split = ",",
            paramLabel = "NAME",
            description = "Of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Condition> conditions = List.of(Condition.values());

    @Option(names = "--work-limit", paramLabel = "UNITS", description = "The cap on one run. Default: 600.")
    private int workLimit = 600;

    @Option(
            names = "--results",
            paramLabel = "CSV",
            description = "Saves each line once it is solved. Those already there are shown, not solved again.")
    private @Nullable Path saved;

    @Option(names = "--docs", paramLabel = "DIR", description = "The folder with paper.md. Default: docs.")
    private Path docs = Path.of("docs");

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(new CommandLine(new PaperExperiment()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        Path page = docs.resolve("paper.md");
        if (problems < 1 || workLimit < 1 || !Files.exists(page) || !Marked.isIn(Files.readString(page))) {
            System.err.println(
                    "Give at least 1 problem and 1 unit, and a folder whose paper.md has the markers for the results.");
            return CommandLine.ExitCode.USAGE;
        }
        Results results;
        try {
            results = saved != null && Files.exists(saved) ? Results.parse(Files.readAllLines(saved)) : new Results();
        } catch (IllegalArgumentException unreadable) {
            System.err.println(saved + " does not hold results. " + unreadable.getMessage());
            return CommandLine.ExitCode.USAGE;
        }
        solveMissing(results);
        List<Problem> base = results.of(Condition.BASE);
        if (base.isEmpty()) {
            System.err.println("The page stays as it is, since there are no results for BASE.");
            return CommandLine.ExitCode.OK;
        }
        Files.writeString(
                page, Marked.replace(Files.readString(page), TableOne.of(base) + Findings.of(results.byCondition())));
        Path images = Files.createDirectories(docs.resolve("images"));
        Files.writeString(images.resolve("paper-quality.svg"), Figures.quality(base));
        Files.writeString(images.resolve("paper-speed.svg"), Figures.speed(base));
        return CommandLine.ExitCode.OK;
    }

    private void solveMissing(Results results) throws IOException {
        boolean warm = false;
        for (int seed = 1; seed <= problems; seed++) {
            for (Condition condition : conditions) {
                for (String scenario : condition.scenarios()) {
                    if (results.has(condition, scenario, seed)) {
                        continue;
                    }
                    if (!warm) {
                        warmUp();
                        warm = true;
                    }
                    Problem problem = Problem.solve(condition, scenario, seed, workLimit);
                    System.err.println(Results.row(condition, problem));
                    results.add(condition, problem);
                    if (saved != null) {
                        save(results, saved);
                    }
                }
            }
        }
    }

    /** A run that is stopped while it writes loses nothing. */
    private static void save(Results results, Path file) throws IOException {
        Path draft = Files.write(Path.of(file + ".new"), results.csv());
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private void warmUp() {
        Condition.BASE
                .scenarios()
                .subList(0, WARM_UP_LINES)
                .forEach(scenario -> Problem.solve(Condition.BASE, scenario, WARM_UP_SEED, workLimit));
    }
}
