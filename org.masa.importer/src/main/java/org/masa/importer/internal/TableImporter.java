package org.masa.importer.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.solver.LineBuilder;
import org.masa.solver.TaskBuilder;
import org.masa.solver.Unit;
import org.masa.solver.WorkplaceBuilder;

/** Turns a task table into a line, or into all the errors that stand in the way. */
final class TableImporter {
    private final Table table;
    private final ImportOptions options;
    private final Columns columns;
    private final List<Heading> types;
    private final Notes notes = new Notes();
    private final List<ImportMessage> errors = new ArrayList<>();
    private final TimeCells times;
    private final PositionCells positions;

    private TableImporter(Table table, ImportOptions options) {
        this.table = table;
        this.options = options;
        columns = new Columns(table, options);
        types = columns.types();
        List<Cell> numeric = Stream.concat(types.stream(), columns.coordinates().stream())
                .flatMap(heading -> table.filled(heading.column()).stream())
                .toList();
        Numbers numbers = new Numbers(options.decimalMark(), numeric, table.usualMark());
        times = new TimeCells(numbers, options.unit(), types, notes);
        positions = new PositionCells(numbers, columns.coordinates());
    }

    static Imported read(String name, Table table, ImportOptions options) {
        if (table.body().isEmpty()) {
            throw noTasks(table);
        }
        return new TableImporter(table, options).read(name);
    }

    private static ImportException noTasks(Table table) {
        return new ImportException(
                new ImportMessage(table.header().number(), 1, "The table has no task below its header."));
    }

    private Imported read(String name) {
        notes.add("Agent types: "
                + CellText.list(types.stream().map(Heading::name).toList()) + ".");
        if (!columns.ignored().isEmpty()) {
            notes.add("Ignored columns: "
                    + columns.ignored().stream().map(Heading::label).collect(Collectors.joining(", ")) + ".");
        }
        TaskRows rows = new TaskRows(columns, notes);
        table.body().forEach(row -> attempt(() -> rows.add(row)));
        List<TableTask> tasks = rows.tasks();

        LineBuilder line = new LineBuilder(name).unit(unit());
        types.forEach(type -> line.agent(type.name(), count(type, tasks)));
        List<WorkplaceBuilder> workplaces =
                rows.workplaces().stream().map(line::workplace).toList();
        tasks.forEach(task -> addTask(workplaces.get(task.workplace()), task));
        columns.find(Role.AFTER).ifPresent(after -> addOrders(workplaces, tasks, after));

        if (!errors.isEmpty()) {
            errors.sort(Comparator.comparingInt(ImportMessage::row).thenComparingInt(ImportMessage::column));
            throw new ImportException(errors.stream().distinct().toList());
        }
        if (tasks.isEmpty()) {
            throw noTasks(table);
        }
        return new Imported(line.build(), notes.list());
    }

    private Unit unit() {
        return options.unit()
                .or(() -> types.stream()
                        .flatMap(type -> UnitWords.time(type.unit()).stream())
                        .findFirst())
                .orElse(Unit.SECONDS);
    }

    /** One agent for each workplace that could use one is the least that is sure to give a plan. */
    private int count(Heading type, List<TableTask> tasks) {
        return options.countOf(type.name()).orElseGet(() -> {
            int count = (int) tasks.stream()
                    .filter(task -> !task.row().cell(type.column()).saysNothing())
                    .map(TableTask::workplace)
                    .distinct()
                    .count();
            notes.add(CellText.quote(type.name()) + " gets the count " + count
                    + ", one for each workplace where it has a time. Set it with --count TYPE=N.");
            return count;
        });
    }

    private void addTask(WorkplaceBuilder workplace, TableTask task) {
        Row row = task.row();
        TaskBuilder built = workplace.task(task.name());
        attempt(() -> positions.read(row).ifPresent(at -> built.at(at.x(), at.y(), at.z())));
        List<Heading> able = types.stream()
                .filter(type -> !row.cell(type.column()).saysNothing())
                .toList();
        if (able.isEmpty()) {
            errors.add(row.cell(types.get(0).column())
                    .message("The task " + CellText.quote(task.name()) + " has no time. Give one for each agent type"
                            + " that can do it."));
        }
        for (Heading type : able) {
            attempt(() -> {
                TimeCells.Range range = times.read(row.cell(type.column()), type);
                built.takes(type.name(), range.shortest(), range.longest());
            });
        }
    }

    private void addOrders(List<WorkplaceBuilder> workplaces, List<TableTask> tasks, Heading after) {
        Predecessors reader = new Predecessors(tasks, columns.ids(), notes);
        Map<TableTask, List<TableTask>> predecessors = new LinkedHashMap<>();
        for (TableTask task : tasks) {
            attempt(() -> predecessors.put(task, reader.read(task, task.row().cell(after.column()))));
        }
        List<TableTask> circle = Circles.find(predecessors);
        if (!circle.isEmpty()) {
            TableTask first = circle.get(0);
            String way = circle.stream()
                    .skip(1)
                    .limit(10)
                    .map(task ->
                            CellText.quote(task.name()) + " (row " + task.row().number() + ")")
                    .collect(Collectors.joining(", "));
            errors.add(first.row()
                    .cell(after.column())
                    .message("The task " + CellText.quote(first.name()) + " comes after itself"
                            + (way.isEmpty() ? "" : ", by way of " + way) + ". Remove one of these predecessors."));
        }
        predecessors.forEach((task, before) -> {
            if (!before.isEmpty()) {
                String[] names = before.stream().map(TableTask::name).toArray(String[]::new);
                workplaces.get(task.workplace()).order(names).then(task.name());
            }
        });
    }

    /** Goes on after a bad cell, so that one run shows all of them. */
    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (ImportException bad) {
            errors.addAll(bad.errors());
        }
    }
}
