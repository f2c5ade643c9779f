package org.masa.importer.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.masa.importer.internal.TableOrders.Order;
import org.masa.solver.Line;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Unit;

/** Turns a task table into a line, or into all the errors that stand in the way. */
final class TableImporter {
    private final TableLayout layout;
    private final Columns columns;
    private final ImportOptions options;
    private final Notes notes;
    private final Errors errors = new Errors();
    private final boolean areFree;
    private final TimeTeams teams;
    private final TimeUnits units;
    private final TimeCells times;
    private final PositionCells positions;

    TableImporter(TableLayout layout, ImportOptions options, Notes notes) {
        this.layout = layout;
        this.options = options;
        this.notes = notes;
        Table table = layout.table();
        columns = layout.columns();
        areFree = options.movable() || columns.find(Role.WORKPLACE).isEmpty();
        if (!areFree && options.workplaces().isPresent()) {
            throw new ImportException("--workplaces is for free tasks, but the table gives each task a workplace."
                            + " Add --movable.")
                    .suggesting(new Flag.Movable());
        }
        List<Cell> numeric = columns.all(Role.TIME, Role.X, Role.Y, Role.Z).stream()
                .flatMap(heading -> table.filled(heading).stream())
                .toList();
        Numbers numbers =
                new Numbers(options.decimalMark(), numeric, table.sheet().usualMark());
        units = new TimeUnits(table, columns.all(Role.TIME), options, notes);
        teams = new TimeTeams(columns.all(Role.TIME), areFree, options);
        times = new TimeCells(numbers, units, notes);
        positions = new PositionCells(numbers, columns);
    }

    Imported read(String name, List<Sheet> otherSheets) {
        TaskRows rows = new TaskRows(layout, notes);
        layout.table().body().forEach(row -> errors.attempt(() -> rows.add(row)));
        TableOrders reader = new TableOrders(layout, rows.tasks(), areFree, notes, errors);
        List<Order> orders = reader.read(otherSheets, options);
        TaskNames names = new TaskNames(layout, rows.workplaces(), notes);
        TaskNames.namesakes(rows.tasks(), areFree).forEach(group -> errors.attempt(() -> names.tellApart(group)));
        Map<TableTask, Task> tasks = new LinkedHashMap<>();
        rows.tasks().forEach(task -> errors.attempt(() -> tasks.put(task, task(task, names.of(task)))));

        TableWorkplaces workplaces = new TableWorkplaces(rows.workplaces(), orders, areFree, notes);
        Map<TableTask, List<TableTask>> predecessors = reader.byTask(workplaces.kept(orders, errors));
        errors.throwIfAny();
        if (tasks.isEmpty()) {
            throw layout.noTasks();
        }
        Unit unit = units.ofLine();
        TableLine parts = new TableLine(teams, tasks, predecessors, workplaces, options, notes);
        Line line = areFree ? parts.free(name, unit) : parts.fixed(name, unit);
        return new Imported(line, notes.listAfter(summary(line, orders.isEmpty())));
    }

    private List<String> summary(Line line, boolean lacksOrders) {
        List<String> lines = new ArrayList<>(List.of(Summary.of(line)));
        if (!layout.table().sheet().name().isEmpty()) {
            lines.add("Sheet: " + CellText.quote(layout.table().sheet().name()) + ".");
        }
        lines.addAll(columns.summary());
        lines.add("Agent types: " + CellText.list(teams.types()) + "."
                + (teams.byColumn().size() > 1 ? " Each column of times is another way to do the task." : ""));
        if (columns.find(Role.WORKPLACE).isEmpty()) {
            lines.add("No column names workplaces, so the plan chooses them"
                    + (lacksOrders ? ", and no order restricts it." : "."));
        }
        return lines;
    }

    private Task task(TableTask task, String name) {
        Row row = task.row();
        List<Skill> skills = new ArrayList<>();
        Errors cells = new Errors();
        teams.byColumn()
                .forEach((column, team) -> cells.attempt(() -> {
                    Cell cell = row.cell(column);
                    if (!cell.saysNothing()) {
                        TimeCells.Range range = times.read(cell, column);
                        long shortest = range.shortest().toMillis();
                        long longest = range.longest().toMillis();
                        skills.add(new Skill(team, shortest, longest, shortest));
                        if (longest == 0) {
                            noteZero(cell, name);
                        }
                    }
                }));
        cells.attempt(() -> positions.read(row));
        cells.throwIfAny();
        if (skills.isEmpty()) {
            throw row.cell(columns.all(Role.TIME).get(0))
                    .error("The task " + CellText.quote(task.name()) + " has no time. Give one for each agent type"
                            + " that can do it.");
        }
        return new Task(name, positions.read(row), skills);
    }

    private void noteZero(Cell cell, String task) {
        String message = "The task " + CellText.quote(task) + " has a time of zero.";
        if (teams.byColumn().size() > 1) {
            notes.warn(cell, message + " If this type cannot do it, leave the cell empty.");
        } else {
            notes.add(cell, message);
        }
    }
}
