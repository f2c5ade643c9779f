package org.masa.cli.internal.command;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.Output;
import org.masa.dsl.internal.formatting.LineWriter;
import org.masa.solver.internal.paper.Recipe;
import org.masa.solver.internal.paper.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Write a random line by the paper's recipe.")
final class GenerateCommand implements Subcommand {
    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "The sizes: ${COMPLETION-CANDIDATES}. Default: S1.")
    private Scenario scenario = Scenario.S1;

    @Option(names = "--workplaces", paramLabel = "N", description = "How many workplaces. Default: the scenario's.")
    private @Nullable Integer workplaces;

    @Option(
            names = "--tasks",
            paramLabel = "N",
            description = "How many tasks in all. Default: as many for each workplace as in the scenario.")
    private @Nullable Integer tasks;

    @Option(
            names = "--agents",
            paramLabel = "N",
            description = "How many agents in all. Default: as many for each workplace as in the scenario.")
    private @Nullable Integer agents;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed and sizes give the same line. Default: 0.")
    private long seed;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the line here, not to standard output.")
    private @Nullable Path outputFile;

    @Override
    public ExitCode run(Console console) {
        Recipe recipe = recipe();
        Output output = Output.to(console, outputFile);
        String name = recipe.equals(scenario.recipe()) ? scenario.name() : "Random";
        output.write(
                "// An invented line: masa generate --workplaces " + recipe.workplaces() + " --tasks " + recipe.tasks()
                        + " --agents " + recipe.agents() + " --seed " + seed + "\n"
                        + LineWriter.write(recipe.line(name, seed)));
        return ExitCode.DONE;
    }

    private Recipe recipe() {
        Recipe base = scenario.recipe();
        int count = Objects.requireNonNullElse(workplaces, base.workplaces());
        double scale = (double) count / base.workplaces();
        try {
            return new Recipe(
                    count,
                    Objects.requireNonNullElse(tasks, (int) Math.rint(scale * base.tasks())),
                    Objects.requireNonNullElse(agents, (int) Math.rint(scale * base.agents())));
        } catch (IllegalArgumentException wrongSize) {
            throw Failure.wrongCall(String.valueOf(wrongSize.getMessage()));
        }
    }
}
