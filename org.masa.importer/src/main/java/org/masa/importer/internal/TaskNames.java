package org.masa.importer.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the names of tasks unique, by adding the id or the workplace in which they differ. */
final class TaskNames {
    private final Map<TableTask, String> changed = new HashMap<>();
    private final Columns columns;
    private final List<Heading> ids;
    private final List<String> workplaces;
    private final Notes notes;

    TaskNames(TableLayout layout, List<String> workplaces, Notes notes) {
        columns = layout.columns();
        ids = Stream.concat(columns.all(Role.ID).stream(), layout.ids().stream())
                .toList();
        this.workplaces = workplaces;
        this.notes = notes;
    }

    /** Returns the groups of tasks that share a name which must be unique. */
    static List<List<TableTask>> namesakes(List<TableTask> tasks, boolean areFree) {
        return tasks.stream()
                .collect(Collectors.groupingBy(
                        task -> Map.entry(areFree ? 0 : task.workplace(), task.name()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .toList();
    }

    void tellApart(List<TableTask> namesakes) {
        Stream<Function<TableTask, String>> byId =
                ids.stream().map(id -> task -> task.row().cell(id).text());
        Function<TableTask, String> byWorkplace = task -> workplaces.isEmpty() ? "" : workplaces.get(task.workplace());
        Optional<Function<TableTask, String>> difference = Stream.concat(byId, Stream.of(byWorkplace))
                .filter(label -> namesakes.stream()
                                .map(label)
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .count()
                        == namesakes.size())
                .findFirst();
        TableTask second = namesakes.get(1);
        Cell cell = second.row().cell(columns.find(Role.TASK).orElseGet(() -> ids.get(0)));
        if (difference.isEmpty()) {
            throw cell.error("There is already a task " + CellText.quote(second.name()) + ", in row "
                    + namesakes.get(0).row().number() + ". Rename one of them, or name a column that tells them apart"
                    + " with --column id=HEADER.");
        }
        namesakes.forEach(
                task -> changed.put(task, task.name() + " (" + difference.get().apply(task) + ")"));
        notes.add(cell, "A repeated name is followed by the task's id or workplace, in brackets.");
    }

    String of(TableTask task) {
        return changed.getOrDefault(task, task.name());
    }
}
