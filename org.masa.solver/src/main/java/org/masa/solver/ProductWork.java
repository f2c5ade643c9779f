package org.masa.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** A workplace as one product meets it. A skipped task keeps its orders, takes no time, and loses its waits and bounds. */
final class ProductWork implements Rule.Visitor {
    private final Set<String> skipped = new HashSet<>();
    private final List<Rule> rules = new ArrayList<>();

    private ProductWork() {}

    static Workplace of(Workplace workplace, String product) {
        ProductWork work = new ProductWork();
        List<Task> tasks = new ArrayList<>();
        for (Task task : workplace.tasks()) {
            if (task.skillsFor(product).isEmpty()) {
                work.skipped.add(task.name());
            }
            tasks.add(task.plain(task.skills().stream()
                    .map(mixed -> task.skillOf(mixed.team(), product).orElse(mixed.withTimes(0, 0, 0)))
                    .toList()));
        }
        workplace.rules().forEach(rule -> rule.accept(work));
        return workplace.withWork(tasks, work.rules);
    }

    @Override
    public void order(Rule.Order order) {
        if (order.tasks().stream().noneMatch(skipped::contains)) {
            rules.add(order);
            return;
        }
        rules.add(new Rule.Order(order.stages(), 0, OptionalLong.empty(), order.origin()));
        for (int arrow = 1; arrow < order.stages().size(); arrow++) {
            List<String> before = done(order.stages().get(arrow - 1));
            List<String> after = done(order.stages().get(arrow));
            if (!before.isEmpty()
                    && !after.isEmpty()
                    && (order.minWait() > 0 || order.maxWait().isPresent())) {
                rules.add(new Rule.Order(List.of(before, after), order.minWait(), order.maxWait(), order.origin()));
            }
        }
    }

    @Override
    public void require(Rule.Require require) {
        if (require.tasks().stream().noneMatch(skipped::contains)) {
            rules.add(require);
        }
    }

    @Override
    public void apart(Rule.Apart apart) {
        rules.add(apart);
    }

    private List<String> done(List<String> stage) {
        return stage.stream().filter(task -> !skipped.contains(task)).toList();
    }
}
