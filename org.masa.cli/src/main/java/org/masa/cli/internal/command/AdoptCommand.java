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
import org.masa.solver.PlannedTask;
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
        Input.requireNotBothStandard(lineFile, planFile);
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
        Set<String> free = line.freeTasks().stream().map(Task::name).collect(Collectors.toSet());
        if (free.isEmpty()) {
            throw Failure.badFile("The line has no free task, and only those have a 'now'.");
        }
        Set<String> placed = new HashSet<>();
        for (WorkplacePlan workplace : plan.workplaces()) {
            List<String> tasks = workplace.tasks().stream()
                    .map(PlannedTask::name)
                    .filter(free::contains)
                    .toList();
            tasks.stream().findFirst().ifPresent(task -> requireWorkplace(line, workplace.name(), task));
            tasks.forEach(task -> addOnce(placed, task));
        }
        if (placed.isEmpty()) {
            throw Failure.badFile("The plan has none of the line's free tasks.");
        }
        return placed.size();
    }

    private static void requireWorkplace(Line line, String workplace, String task) {
        if (line.workplaces().stream().map(Workplace::name).noneMatch(workplace::equals)) {
            throw Failure.badFile(
                    "The plan has task '" + task + "' in '" + workplace
                            + "', which is no workplace of the line.\nIf it was solved with --count, put that count in the file.");
        }
    }

    private static void addOnce(Set<String> placed, String task) {
        if (!placed.add(task)) {
            throw Failure.badFile("The plan has task '" + task + "' twice.");
        }
    }
}
