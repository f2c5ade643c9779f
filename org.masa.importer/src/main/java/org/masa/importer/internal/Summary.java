package org.masa.importer.internal;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;

/** The figures by which an owner can check an imported line against its source. */
final class Summary {
    private Summary() {}

    static String of(Line line) {
        List<Task> tasks = new ArrayList<>(line.freeTasks());
        List<Rule> rules = new ArrayList<>(line.rules());
        line.workplaces().forEach(workplace -> {
            tasks.addAll(workplace.tasks());
            rules.addAll(workplace.rules());
        });
        long orders = rules.stream().mapToLong(Summary::orders).sum();
        long lags = rules.stream().filter(Rule.Require.class::isInstance).count();
        long work = tasks.stream().mapToLong(Summary::fastest).sum();
        boolean hasChoice = tasks.stream()
                .anyMatch(task -> task.skills().stream().anyMatch(skill -> skill.longest() > fastest(task)));
        return Words.count(tasks.size(), line.freeTasks().isEmpty() ? "task" : "free task") + ", "
                + (lags > 0 ? Words.count(lags, "lag") : Words.count(orders, "order")) + ", "
                + Words.count(line.workplaces().size(), "workplace") + ". Total work: "
                + Times.exact(work, line.unit()) + (hasChoice ? ", at each task's shortest time." : ".");
    }

    private static long orders(Rule rule) {
        return rule instanceof Rule.Order order ? order.stages().get(0).size() : 0;
    }

    private static long fastest(Task task) {
        return task.skills().stream().mapToLong(Skill::shortest).min().orElseThrow();
    }
}
