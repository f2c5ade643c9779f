package org.masa.importer.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Sorts the rows of a table into workplaces and tasks, past section headings and totals. */
final class TaskRows {
    private static final Set<String> TOTALS = Set.of("total", "totals", "subtotal", "grand total", "sum");

    private final Columns columns;
    private final Notes notes;
    private final Map<String, Integer> workplaceByKey = new HashMap<>();
    private final List<String> workplaces = new ArrayList<>();
    private final Map<Map.Entry<Integer, String>, TableTask> tasks = new LinkedHashMap<>();
    private Optional<Cell> workplace = Optional.empty();

    TaskRows(Columns columns, Notes notes) {
        this.columns = columns;
        this.notes = notes;
    }

    List<String> workplaces() {
        return workplaces;
    }

    List<TableTask> tasks() {
        return List.copyOf(tasks.values());
    }

    void add(Row row) {
        Cell place = row.cell(columns.required(Role.WORKPLACE).column());
        Cell task = row.cell(columns.required(Role.TASK).column());
        boolean hasTask = !task.isEmpty() && !task.spilled();
        if (isTotal(hasTask ? task : place) && (!hasTask || place.isEmpty())) {
            notes.add(hasTask ? task : place, "This row of totals is left out.");
            return;
        }
        if (isTotal(task)) {
            notes.add(task, "This row has a workplace, so it is read as a task. Delete it if it holds totals.");
        }
        if (!place.isEmpty()) {
            workplace = Optional.of(place);
        }
        if (hasTask) {
            addTask(row, place, task);
        } else {
            requireNoValues(row, task);
            if (!place.isEmpty()) {
                notes.add(place, "A row without a task only names the workplace of the rows below it, if any.");
            }
        }
    }

    private static boolean isTotal(Cell cell) {
        return TOTALS.contains(CellText.key(cell.raw()).replace(":", ""));
    }

    private void requireNoValues(Row row, Cell task) {
        boolean hasValues = Stream.of(
                        columns.types(),
                        columns.coordinates(),
                        columns.find(Role.AFTER).stream().toList())
                .flatMap(List::stream)
                .map(heading -> row.cell(heading.column()))
                .anyMatch(cell -> !cell.saysNothing() && !cell.spilled());
        if (hasValues) {
            throw task.error("The row has values but no task. Name the task, or delete the row.");
        }
    }

    private void addTask(Row row, Cell place, Cell task) {
        Cell named = workplace.orElseThrow(
                () -> place.error("The task has no workplace, and no row above names one. Fill in the workplace."));
        String name = named.name();
        int index = workplaceByKey.computeIfAbsent(CellText.key(name), key -> {
            workplaces.add(name);
            return workplaces.size() - 1;
        });
        if (!workplaces.get(index).equals(name)) {
            notes.add(named, CellText.quote(name) + " is read as " + CellText.quote(workplaces.get(index)) + ".");
        }
        TableTask earlier = tasks.putIfAbsent(Map.entry(index, task.name()), new TableTask(index, task.name(), row));
        if (earlier != null) {
            throw task.error("Workplace " + CellText.quote(name) + " already has a task " + CellText.quote(task.name())
                    + ", in row " + earlier.row().number() + ". Rename one of them.");
        }
    }
}
