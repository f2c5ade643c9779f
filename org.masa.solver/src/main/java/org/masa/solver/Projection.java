package org.masa.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.RuleSplit;

/** Moves the free tasks of a line, and the rules outside its workplaces, into the workplaces of an assignment. */
final class Projection {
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
        RuleSplit split = new RuleSplit(projection.indexOfTask, projection.rules);
        line.rules().forEach(rule -> rule.accept(split));
        // With their own tasks, the workplaces of a row are no longer alike.
        return IntStream.range(0, indexes.size())
                .mapToObj(index -> line.workplaces()
                        .get(index)
                        .withoutRow()
                        .withWork(projection.tasks.get(index), projection.rules.get(index)))
                .toList();
    }
}
