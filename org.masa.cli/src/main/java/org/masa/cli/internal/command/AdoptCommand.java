package org.masa.cli.internal.command;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.Input;
import org.masa.cli.internal.io.Output;
import org.masa.dsl.LineFile;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.edit.Change;
import org.masa.dsl.ide.internal.edit.Placements;
import org.masa.dsl.internal.text.Decoder;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "adopt", description = "Make a plan today's balance: write each free task's workplace as its 'now'.")
final class AdoptCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The .line file to rewrite, or - for standard input.")
    private Path lineFile = Path.of("-");

    @Parameters(index = "1", paramLabel = "PLAN", description = "The plan as JSON, or - for standard input.")
    private Path planFile = Path.of("-");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the line here, and leave FILE as it is.")
    private @Nullable Path output;

    @Override
    public ExitCode run(Console console) {
        if (Input.isStandardStream(lineFile) && Input.isStandardStream(planFile)) {
            throw Failure.wrongCall("The line and the plan cannot both be standard input.");
        }
        Input input = Input.read(console, lineFile);
        Decoder.Decoded saved = input.decode("rewrite");
        String text = saved.text();
        LineSource source = new LineSource(console, input, LineFile.parse(input.name(), text));
        if (source.line().isEmpty()) {
            source.printErrors();
            return ExitCode.BAD_FILE;
        }
        Line line = source.line().get();
        Input planInput = Input.read(console, planFile);
        Plan plan = GivenPlan.parse(planInput, ".").plan();
        int placed = placedTasks(line, plan);

        List<Change> changes = new Placements(new Snapshot(input.name(), 0, text), line).adopt(plan);
        String adopted = Change.apply(text, 0, text.length(), changes);
        Output target = Output.to(console, output == null ? input.path().orElse(null) : output, planInput);
        if (target.file().isEmpty()) {
            console.print(adopted);
        } else if (output != null || !changes.isEmpty()) {
            target.write(adopted, saved::encode);
        }
        int missing = line.freeTasks().size() - placed;
        console.note("masa: the 'now' of " + Words.count(placed, "task") + " is that of the plan"
                + (missing > 0 ? "; the plan lacks " + Words.count(missing, "free task") : ""));
        return ExitCode.DONE;
    }

    /** The plan need not be valid, since today's balance may well be one of an earlier state of the line. */
    private static int placedTasks(Line line, Plan plan) {
        Set<String> open = line.freeTasks().stream().map(Task::name).collect(Collectors.toCollection(HashSet::new));
        Set<String> free = Set.copyOf(open);
        Set<String> workplaces = line.workplaces().stream().map(Workplace::name).collect(Collectors.toSet());
        for (WorkplacePlan workplace : plan.workplaces()) {
            workplace.tasks().stream()
                    .filter(task -> free.contains(task.name()))
                    .forEach(task -> {
                        if (!workplaces.contains(workplace.name())) {
                            throw Failure.badFile(
                                    "The plan has task '" + task.name() + "' in '" + workplace.name()
                                            + "', which is no workplace of the line.\nIf it was solved with --count, put that count in the file.");
                        }
                        if (!open.remove(task.name())) {
                            throw Failure.badFile("The plan has task '" + task.name() + "' twice.");
                        }
                    });
        }
        if (open.size() == free.size()) {
            throw Failure.badFile(
                    free.isEmpty()
                            ? "The line has no free task, and only those have a 'now'."
                            : "The plan has none of the line's free tasks.");
        }
        return free.size() - open.size();
    }
}
