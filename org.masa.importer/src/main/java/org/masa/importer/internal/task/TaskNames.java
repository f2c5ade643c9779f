package org.masa.importer.internal.task;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.table.Columns;
import org.masa.importer.internal.table.TableLayout;

/** Makes the names of tasks unique, by adding the id, the workplace or the row in which they differ. */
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
        Function<TableTask, String> label =
                difference.orElse(task -> "row " + task.row().number());
        namesakes.forEach(task -> changed.put(task, task.name() + " (" + label.apply(task) + ")"));
        if (difference.isPresent()) {
            notes.add(cell, "A repeated name is followed by the task's id or workplace, in brackets.");
        } else {
            notes.warn(
                    cell,
                    "An earlier task has this name too. Each is kept, with its row in brackets; delete a row that is"
                            + " there by mistake.");
        }
    }

    String of(TableTask task) {
        return changed.getOrDefault(task, task.name());
    }
}
