package org.masa.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Moves the free tasks of a line, and the rules outside its workplaces, into the workplaces of an assignment. */
final class Projection implements Rule.Visitor {
    private final Map<String, Integer> indexOfTask = new HashMap<>();
    private final List<List<Task>> tasks = new ArrayList<>();
    private final List<List<Rule>> rules = new ArrayList<>();

    private Projection() {}

    static List<Workplace> of(Line line, Map<String, String> workplaceOfTask) {
        Projection projection = new Projection();
        Map<String, Integer> indexes = new HashMap<>();
        for (Workplace workplace : line.workplaces()) {
            workplace.tasks().forEach(task -> projection.indexOfTask.put(task.name(), indexes.size()));
            indexes.put(workplace.name(), indexes.size());
            projection.tasks.add(new ArrayList<>(workplace.tasks()));
            projection.rules.add(new ArrayList<>(workplace.rules()));
        }
        for (Task task : line.freeTasks()) {
            int index = indexes.getOrDefault(workplaceOfTask.get(task.name()), -1);
            Checks.require(index >= 0, "The assignment gives task '%s' no workplace of the line.", task.name());
            projection.indexOfTask.put(task.name(), index);
            projection.tasks.get(index).add(task.fixed());
        }
        line.rules().forEach(rule -> rule.accept(projection));
        // With their own tasks, the workplaces of a row are no longer alike.
        return IntStream.range(0, indexes.size())
                .mapToObj(index -> line.workplaces()
                        .get(index)
                        .withoutRow()
                        .withWork(projection.tasks.get(index), projection.rules.get(index)))
                .toList();
    }

    @Override
    public void order(Rule.Order order) {
        for (int arrow = 1; arrow < order.stages().size(); arrow++) {
            Map<Integer, List<String>> later = byWorkplace(order.stages().get(arrow));
            byWorkplace(order.stages().get(arrow - 1)).forEach((index, earlier) -> {
                List<String> here = later.get(index);
                if (here != null) {
                    rules.get(index)
                            .add(new Rule.Order(
                                    List.of(earlier, here), order.minWait(), order.maxWait(), order.origin()));
                }
            });
        }
    }

    @Override
    public void require(Rule.Require require) {
        Set<Integer> indexes = byWorkplace(require.tasks()).keySet();
        if (indexes.size() == 1) {
            rules.get(indexes.iterator().next()).add(require);
        }
    }

    @Override
    public void apart(Rule.Apart apart) {
        byWorkplace(apart.tasks()).forEach((index, here) -> {
            if (here.size() > 1) {
                rules.get(index).add(new Rule.Apart(here, apart.origin()));
            }
        });
    }

    private Map<Integer, List<String>> byWorkplace(List<String> names) {
        return names.stream().collect(Collectors.groupingBy(name -> Objects.requireNonNull(indexOfTask.get(name))));
    }
}
