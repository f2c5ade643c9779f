package org.masa.importer.internal.line;

import java.util.ArrayList;
import java.util.List;
import org.masa.importer.internal.word.CellText;
import org.masa.solver.Line;
import org.masa.solver.Product;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;

/** The figures by which an owner can check an imported line against its source. */
public final class Summary implements Rule.Visitor {
    private int orders;
    private int lags;

    private Summary() {}

    public static String of(Line line) {
        List<Task> tasks = tasks(line);
        List<Rule> rules = new ArrayList<>(line.rules());
        line.workplaces().forEach(workplace -> rules.addAll(workplace.rules()));
        Summary counts = new Summary();
        rules.forEach(rule -> rule.accept(counts));
        long work = tasks.stream().mapToLong(task -> fastest(task.skills())).sum();
        boolean hasChoice = tasks.stream()
                .anyMatch(task -> task.skills().stream().anyMatch(skill -> skill.longest() > fastest(task.skills())));
        return Words.count(tasks.size(), line.freeTasks().isEmpty() ? "task" : "free task") + ", "
                + (counts.orders > 0 || counts.lags == 0 ? Words.count(counts.orders, "order") + ", " : "")
                + (counts.lags > 0 ? Words.count(counts.lags, "lag") + ", " : "")
                + Words.count(line.workplaces().size(), "workplace") + ". Total work: "
                + Times.exact(work, line.unit()) + (line.products().size() > 1 ? " on average" : "")
                + (hasChoice ? ", at each task's shortest time." : ".");
    }

    public static String ofProducts(Line line) {
        List<String> each = new ArrayList<>();
        for (Product product : line.products()) {
            long work = tasks(line).stream()
                    .mapToLong(task -> fastest(task.skillsFor(product.name())))
                    .sum();
            each.add(CellText.quote(product.name()) + " " + Times.exact(work, line.unit()));
        }
        return "Work for each product: " + String.join(", ", each) + ".";
    }

    private static List<Task> tasks(Line line) {
        List<Task> tasks = new ArrayList<>(line.freeTasks());
        line.workplaces().forEach(workplace -> tasks.addAll(workplace.tasks()));
        return tasks;
    }

    @Override
    public void order(Rule.Order order) {
        orders += order.stages().get(0).size();
    }

    @Override
    public void require(Rule.Require require) {
        lags++;
    }

    @Override
    public void apart(Rule.Apart apart) {
        // No summed file has one.
    }

    private static long fastest(List<Skill> skills) {
        return skills.stream().mapToLong(Skill::shortest).min().orElse(0);
    }
}
