package org.masa.importer.internal.task;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.masa.importer.internal.line.Summary;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.Errors;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.Imported;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Numbers;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.sheet.Sheet;
import org.masa.importer.internal.table.Columns;
import org.masa.importer.internal.table.PositionCells;
import org.masa.importer.internal.table.ProductColumns;
import org.masa.importer.internal.table.Table;
import org.masa.importer.internal.table.TableLayout;
import org.masa.importer.internal.table.TimeCells;
import org.masa.importer.internal.table.TimeUnits;
import org.masa.importer.internal.task.TableOrders.Order;
import org.masa.importer.internal.word.CellText;
import org.masa.solver.Line;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Unit;
import org.masa.solver.Variant;

/** Turns a task table into a line, or into all the errors that stand in the way. */
public final class TableImporter {
    private final TableLayout layout;
    private final Columns columns;
    private final ImportOptions options;
    private final Notes notes;
    private final Errors errors = new Errors();
    private final boolean areFree;
    private final boolean timesAreProducts;
    private final TimeTeams teams;
    private final TableProducts products;
    private final TimeUnits units;
    private final TimeCells times;
    private final PositionCells positions;

    public TableImporter(TableLayout layout, ImportOptions options, Notes notes) {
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
        List<Cell> numeric = columns.all(Role.TIME, Role.PRODUCT, Role.X, Role.Y, Role.Z).stream()
                .flatMap(heading -> table.filled(heading).stream())
                .toList();
        Numbers numbers =
                new Numbers(options.decimalMark(), numeric, table.sheet().usualMark());
        units = new TimeUnits(table, columns.times(), options, notes);
        timesAreProducts = columns.all(Role.TIME).isEmpty();
        teams = timesAreProducts
                ? TimeTeams.ofProducts(columns.times(), options)
                : new TimeTeams(columns.times(), areFree, options);
        products = new TableProducts(layout, numbers, notes);
        times = new TimeCells(numbers, units, timesAreProducts, notes);
        positions = new PositionCells(numbers, columns);
    }

    public Imported read(String name, List<Sheet> otherSheets) {
        TaskRows rows = new TaskRows(layout, notes);
        layout.table().body().forEach(row -> errors.attempt(() -> rows.add(row)));
        TableOrders reader = new TableOrders(layout, rows.tasks(), areFree, times, notes, errors);
        List<Order> orders = reader.read(otherSheets, options);
        TaskNames names = new TaskNames(layout, rows.workplaces(), notes);
        TaskNames.namesakes(rows.tasks(), areFree).forEach(names::tellApart);
        Map<TableTask, Task> tasks = new LinkedHashMap<>();
        rows.tasks().forEach(task -> errors.attempt(() -> tasks.put(task, task(task, names.of(task)))));

        TableWorkplaces workplaces = new TableWorkplaces(rows.workplaces(), orders, areFree, notes);
        Map<TableTask, List<TableTask>> predecessors = reader.byTask(workplaces.kept(orders, errors));
        List<Link> links = reader.links();
        errors.throwIfAny();
        if (tasks.isEmpty()) {
            throw layout.noTasks();
        }
        Unit unit = units.ofLine();
        TableLine parts =
                new TableLine(teams, products.products(), tasks, predecessors, links, workplaces, options, notes);
        Line line = areFree ? parts.free(name, unit) : parts.fixed(name, unit);
        return new Imported(
                line, notes.listAfter(summary(line, orders.isEmpty() && links.isEmpty())), notes.asProducts());
    }

    private List<String> summary(Line line, boolean lacksOrders) {
        List<String> lines = new ArrayList<>(List.of(Summary.of(line)));
        if (!layout.table().sheet().name().isEmpty()) {
            lines.add("Sheet: " + CellText.quote(layout.table().sheet().name()) + ".");
        }
        lines.addAll(columns.summary());
        lines.add("Agent types: " + CellText.list(teams.types()) + "."
                + (teams.choices().size() > 1 ? " Each column of times is another way to do the task." : "")
                + (mayBeProducts(line) ? " " + ProductColumns.advice(columns.times()) : ""));
        if (!line.products().isEmpty()) {
            lines.add(Summary.ofProducts(line));
        }
        if (columns.find(Role.WORKPLACE).isEmpty()) {
            lines.add("No column names workplaces, so the plan chooses them"
                    + (lacksOrders ? ", and no order restricts it." : "."));
        }
        return lines;
    }

    /** Where that is likely, a warning has said so. */
    private boolean mayBeProducts(Line line) {
        return teams.choices().size() > 1
                && line.products().isEmpty()
                && options.counts().isEmpty()
                && !options.columns().containsKey(Role.TIME)
                && !ProductColumns.areNamedSo(columns.times());
    }

    private Task task(TableTask task, String name) {
        Row row = task.row();
        Map<Heading, Skill> skills = new LinkedHashMap<>();
        Errors cells = new Errors();
        teams.byColumn()
                .forEach((column, team) -> cells.attempt(() -> {
                    Cell cell = row.cell(column);
                    if (!cell.saysNothing()) {
                        TimeCells.Range range = times.read(cell, column);
                        long shortest = range.shortest().toMillis();
                        long longest = range.longest().toMillis();
                        skills.put(column, new Skill(team, shortest, longest, shortest));
                        if (longest == 0 && !timesAreProducts) {
                            noteZero(cell, name);
                        }
                    }
                }));
        cells.attempt(() -> positions.read(row));
        cells.throwIfAny();
        if (skills.isEmpty()) {
            throw row.cell(columns.times().get(0))
                    .error("The task " + CellText.quote(task.name()) + " has no time. Give one for each "
                            + (timesAreProducts ? "product that needs it." : "agent type that can do it."));
        }
        List<Variant> variants =
                timesAreProducts ? products.fromTimes(skills) : products.fromMarks(task, List.copyOf(skills.values()));
        return new Task(name, positions.read(row), variants.get(0).skills()).withVariants(variants);
    }

    private void noteZero(Cell cell, String task) {
        String message = "The task " + CellText.quote(task) + " has a time of zero.";
        if (teams.choices().size() > 1) {
            notes.warn(cell, message + " If this type cannot do it, leave the cell empty.");
        } else {
            notes.add(cell, message);
        }
    }
}
