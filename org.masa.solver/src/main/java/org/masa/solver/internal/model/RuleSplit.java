package org.masa.solver.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.masa.solver.Rule;

/** Hands each rule outside the workplaces to the parts of a line that hold its tasks, as far as they hold them. */
public final class RuleSplit implements Rule.Visitor {
    private final Map<String, Integer> partOfTask;
    private final List<List<Rule>> rules;

    /** Adds to the rules of each part. A task may be in none. */
    public RuleSplit(Map<String, Integer> partOfTask, List<List<Rule>> rules) {
        this.partOfTask = partOfTask;
        this.rules = rules;
    }

    @Override
    public void order(Rule.Order order) {
        for (int arrow = 1; arrow < order.stages().size(); arrow++) {
            Map<Integer, List<String>> later = byPart(order.stages().get(arrow));
            byPart(order.stages().get(arrow - 1)).forEach((part, earlier) -> {
                List<String> here = later.get(part);
                if (here != null) {
                    rules.get(part)
                            .add(new Rule.Order(
                                    List.of(earlier, here), order.minWait(), order.maxWait(), order.origin()));
                }
            });
        }
    }

    @Override
    public void require(Rule.Require require) {
        byPart(require.tasks()).forEach((part, here) -> {
            if (here.size() == require.tasks().size()) {
                rules.get(part).add(require);
            }
        });
    }

    @Override
    public void apart(Rule.Apart apart) {
        byPart(apart.tasks()).forEach((part, here) -> {
            if (here.size() > 1) {
                rules.get(part).add(new Rule.Apart(here, apart.origin()));
            }
        });
    }

    private Map<Integer, List<String>> byPart(List<String> names) {
        return names.stream()
                .filter(partOfTask::containsKey)
                .collect(Collectors.groupingBy(name -> Objects.requireNonNull(partOfTask.get(name))));
    }
}
