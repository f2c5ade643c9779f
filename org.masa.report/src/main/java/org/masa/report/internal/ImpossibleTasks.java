package org.masa.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.masa.solver.Line;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Statements;

/** Names the tasks that nobody can do. A conflict takes tasks as given, and so quotes only a count or a crew limit. */
public final class ImpossibleTasks {
    private ImpossibleTasks() {}

    /** Returns one sentence, if there are any. */
    public static Optional<String> of(Line line) {
        BalanceModel model = new BalanceModel(line, Statements.ALL);
        int[] tasks = IntStream.range(0, model.taskCount())
                .filter(task -> !model.allowed(task).isEmpty() && !isPossible(model, task))
                .toArray();
        if (tasks.length == 0) {
            return Optional.empty();
        }
        List<String> names =
                Arrays.stream(tasks).mapToObj(task -> name(model, task)).toList();
        List<String> teams = model.task(tasks[0]).skills().stream()
                .map(skill -> skill.team().members().entrySet().stream()
                        .map(member -> member.getValue() + " " + member.getKey())
                        .collect(Collectors.joining(" + ")))
                .toList();
        return Optional.of("Nobody can do " + Wording.names(names) + ": the counts and crew limits do not allow "
                + (tasks.length == 1 ? "the " + Words.list(teams, "or") + " that it takes." : "what they take."));
    }

    private static boolean isPossible(BalanceModel model, int task) {
        return Arrays.stream(model.modes(task))
                .map(Mode::demand)
                .filter(demand -> demand.fitsIn(model.agents()))
                .anyMatch(demand -> model.allowed(task).stream()
                        .anyMatch(workplace -> model.crewLimits(workplace).admit(demand)));
    }

    private static String name(BalanceModel model, int task) {
        String name = model.task(task).name();
        return model.isFree(task)
                ? name
                : name + " in "
                        + model.workplace(model.allowed(task).nextSetBit(0)).name();
    }
}
