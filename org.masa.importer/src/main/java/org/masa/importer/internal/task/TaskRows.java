package org.masa.importer.internal.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.table.Columns;
import org.masa.importer.internal.table.TableLayout;
import org.masa.importer.internal.word.CellText;

/** Sorts the rows of a table into workplaces and tasks, past section headings and footnotes. */
final class TaskRows {
    private final Columns columns;
    private final List<Heading> ids;
    private final List<Heading> values;
    private final Notes notes;
    private final Map<String, Integer> workplaceByKey = new HashMap<>();
    private final List<String> workplaces = new ArrayList<>();
    private final List<TableTask> tasks = new ArrayList<>();
    private final Optional<Heading> places;
    private final Optional<Heading> names;
    private final int lastTimedRow;
    private Optional<Cell> workplace = Optional.empty();

    TaskRows(TableLayout layout, Notes notes) {
        columns = layout.columns();
        ids = layout.ids().stream()
                .filter(id -> !id.cell().isEmpty() || columns.find(Role.TASK).isEmpty())
                .toList();
        values = columns.all(Role.TIME, Role.PRODUCT, Role.X, Role.Y, Role.Z, Role.AFTER, Role.BEFORE);
        places = columns.find(Role.WORKPLACE);
        names = columns.find(Role.TASK);
        lastTimedRow = layout.table().body().stream()
                .filter(this::hasValues)
                .mapToInt(Row::number)
                .max()
                .orElse(0);
        this.notes = notes;
    }

    List<String> workplaces() {
        return workplaces;
    }

    List<TableTask> tasks() {
        return tasks;
    }

    void add(Row row) {
        Optional<Cell> place = own(row, places);
        Optional<Cell> name = own(row, names);
        if (place.isPresent()) {
            workplace = place;
        }
        if (!hasValues(row) && name.isEmpty()) {
            place.filter(cell -> cell.column() == places.orElseThrow().column())
                    .ifPresent(cell -> notes.add(
                            cell, "A row without a task only names the workplace of the rows below it, if any."));
        } else if (!hasValues(row) && isRemark(row, name.orElseThrow())) {
            notes.warn(name.orElseThrow(), "A row with nothing but a name is left out, as a heading or a remark.");
        } else {
            tasks.add(new TableTask(workplaceOf(row), name.map(Cell::name).orElseGet(() -> standIn(row)), row));
        }
    }

    private static Optional<Cell> own(Row row, Optional<Heading> column) {
        return column.map(row::cell).filter(cell -> !cell.isEmpty() && !cell.spilled());
    }

    private boolean hasValues(Row row) {
        return values.stream().map(row::cell).anyMatch(cell -> !cell.saysNothing() && !cell.spilled());
    }

    /** Any other lone name is a task whose time was forgotten. */
    private boolean isRemark(Row row, Cell name) {
        boolean isBelowTheTable = !tasks.isEmpty()
                && row.number() > lastTimedRow
                && row.number() > tasks.get(tasks.size() - 1).row().number() + 1;
        return row.filled().size() == 1
                && (isBelowTheTable
                        || !ids.isEmpty()
                        || row.cell(name.column() + 1).spilled());
    }

    private String standIn(Row row) {
        Optional<String> id = ids.stream()
                .map(row::cell)
                .filter(cell -> !cell.isEmpty())
                .map(Cell::name)
                .findFirst();
        if (id.isEmpty() && names.isPresent()) {
            throw row.cell(names.get()).error("The row has values but no task. Name the task, or delete the row.");
        }
        return id.orElseGet(() -> {
            notes.add("No column names the tasks, so they are numbered from 1.");
            return String.valueOf(tasks.size() + 1);
        });
    }

    private int workplaceOf(Row row) {
        if (places.isEmpty()) {
            return 0;
        }
        Cell named = workplace.orElseThrow(() -> row.cell(places.get())
                .error("The task has no workplace, and no row above names one. Fill it in, or free all tasks with "
                        + places.get().ignoreFlag().text() + ".")
                .suggesting(places.get().ignoreFlag()));
        String name = named.name();
        if (named.saysNothing() || name.equals("?")) {
            notes.warn(named, CellText.quote(name) + " is read as the name of a workplace.");
        }
        int index = workplaceByKey.computeIfAbsent(CellText.looseKey(name), key -> {
            workplaces.add(name);
            return workplaces.size() - 1;
        });
        if (!workplaces.get(index).equals(name)) {
            notes.add(named, CellText.quote(name) + " is read as " + CellText.quote(workplaces.get(index)) + ".");
        }
        return index;
    }
}
