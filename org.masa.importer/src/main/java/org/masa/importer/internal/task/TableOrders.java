package org.masa.importer.internal.task;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.masa.importer.internal.line.Circles;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.Errors;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Sheet;
import org.masa.importer.internal.table.Columns;
import org.masa.importer.internal.table.TableLayout;
import org.masa.importer.internal.table.TimeCells;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Meaning;

/** Gathers a table's orders, from its columns or from other sheets. */
final class TableOrders {
    /** @param source the cell that says so */
    record Order(TableTask before, TableTask after, Cell source) {
        Order reversed() {
            return new Order(/* before= */ after, /* after= */ before, source);
        }
    }

    private final TableLayout layout;
    private final List<TableTask> tasks;
    private final boolean areFree;
    private final TimeCells times;
    private final List<Link> links = new ArrayList<>();
    private final Notes notes;
    private final Errors errors;

    TableOrders(
            TableLayout layout, List<TableTask> tasks, boolean areFree, TimeCells times, Notes notes, Errors errors) {
        this.times = times;
        this.layout = layout;
        this.tasks = tasks;
        this.areFree = areFree;
        this.notes = notes;
        this.errors = errors;
    }

    List<Order> read(List<Sheet> otherSheets, ImportOptions options) {
        Columns columns = layout.columns();
        TaskIndex names = new TaskIndex(tasks, TableTask::name);
        Predicate<String> isName = text -> !names.anywhere(text).isEmpty();
        List<Cell> cells = columns.all(Role.AFTER, Role.BEFORE).stream()
                .flatMap(heading -> layout.table().filled(heading).stream())
                .flatMap(cell -> new LinkCells(cell, isName).names())
                .toList();
        List<Cell> naming = cells.isEmpty() ? OrderSheets.firstCells(otherSheets) : cells;
        TaskReferences references = references(names, naming, !cells.isEmpty());
        List<Order> orders = new ArrayList<>();
        for (Heading heading : columns.all(Role.AFTER, Role.BEFORE)) {
            boolean looksBack = columns.roleOf(heading).equals(Optional.of(Role.AFTER));
            for (TableTask task : tasks) {
                Cell cell = task.row().cell(heading);
                Function<Cell, List<Order>> named =
                        part -> references.readWithRepeats(Optional.of(task), part, looksBack).stream()
                                .map(other -> looksBack ? new Order(other, task, cell) : new Order(task, other, cell))
                                .toList();
                LinkCells parts = new LinkCells(cell, references::isKnown);
                if (parts.mayCutALag() && times.mayHaveDecimalCommas()) {
                    errors.add(unclearLag(cell));
                    continue;
                }
                errors.attempt(
                        () -> named.apply(parts.rest()).stream().distinct().forEach(orders::add));
                for (LinkCells.Written link : parts.links()) {
                    errors.attempt(() -> addLast(named.apply(link.task()), link, orders));
                }
            }
        }
        columns.open(Meaning.BEFORE::equals).forEach(heading -> warnOfMoreOrders(heading, references, orders));
        OrderSheets sheets = new OrderSheets(references, options, notes);
        errors.attempt(() -> orders.addAll(sheets.read(otherSheets, layout, !orders.isEmpty() || !links.isEmpty())));
        return orders;
    }

    /** Returns the links that say more than an order. Call it after {@link #read}. */
    List<Link> links() {
        return links;
    }

    private static ImportException unclearLag(Cell cell) {
        return cell.error("In " + CellText.quote(cell.text()) + ", the comma after a lag may start its decimals, or"
                + " the next task. Write decimals with a point, and separate tasks with semicolons.");
    }

    /** In a list such as "1 and 2SS", only the last task has the link. */
    private void addLast(List<Order> listed, LinkCells.Written written, List<Order> orders) {
        if (!listed.isEmpty()) {
            orders.addAll(listed.subList(0, listed.size() - 1));
            add(listed.get(listed.size() - 1), written, orders);
        }
    }

    private void add(Order order, LinkCells.Written written, List<Order> orders) {
        Link link = new Link(order.before, order.after, written.kind(), lag(order.source, written));
        if (link.isPlain() || order.before.equals(order.after)) {
            orders.add(order);
        } else if (!areFree && order.before.workplace() != order.after.workplace()) {
            notes.warn(order.source, "A link between two workplaces is read as a plain order, without its lag.");
            orders.add(order);
        } else {
            links.add(link);
            if (areFree) {
                notes.warn(
                        order.source,
                        "A link with a lag, or to a start or finish, keeps its two tasks in one workplace.");
            }
        }
    }

    private long lag(Cell cell, LinkCells.Written link) {
        if (link.lag().isEmpty()) {
            return 0;
        }
        Cell lag = cell.withText(link.lag());
        if (!TimeCells.looksLikeTime(lag)) {
            throw cell.error("The lag " + CellText.quote(link.lag()) + " is not a time. Write one such as 3FS+2 min;"
                    + " a line has no days, and no lag in percent.");
        }
        long millis =
                times.read(lag, layout.columns().times().get(0)).shortest().toMillis();
        return link.isLead() ? -millis : millis;
    }

    /** Successors are left out beside predecessors, on the ground that they only repeat them. */
    private void warnOfMoreOrders(Heading successors, TaskReferences references, List<Order> orders) {
        Set<List<Integer>> known = orders.stream()
                .map(order ->
                        List.of(order.before.row().number(), order.after.row().number()))
                .collect(Collectors.toSet());
        Errors ofIgnoredCells = new Errors();
        for (TableTask task : tasks) {
            Cell cell = task.row().cell(successors);
            ofIgnoredCells.attempt(() -> {
                if (references.read(Optional.of(task), cell, false).stream()
                        .anyMatch(next -> !known.contains(
                                List.of(task.row().number(), next.row().number())))) {
                    notes.warn(
                            cell,
                            "This order is left out, since no predecessor repeats it. To read both columns,"
                                    + " name both with --column after=HEADER and "
                                    + successors.flag(Role.BEFORE).text() + ".");
                }
            });
        }
    }

    /** Chooses the column of ids that explains most of these cells. */
    private TaskReferences references(TaskIndex names, List<Cell> cells, boolean mayCountRows) {
        Optional<Heading> given = layout.columns().find(Role.ID);
        if (given.isPresent()) {
            return new TaskReferences(List.of(index(given.get()), names), Optional.empty(), areFree);
        }
        long byName = countKnown(names, cells);
        Optional<Heading> ids = layout.ids().stream()
                .filter(id -> id.meaning() == Meaning.TASK_ID
                        || id.meaning() == Meaning.ROW_ID
                        || countKnown(index(id), cells) > byName)
                .max(Comparator.comparingLong(id -> countKnown(index(id), cells)));
        if (ids.isPresent()) {
            layout.columns().assign(ids.get(), Role.ID);
            return new TaskReferences(List.of(names, index(ids.get())), ids, areFree);
        }
        // The sheet's own row numbers cannot be meant: its first row is the header.
        if (mayCountRows
                && byName == 0
                && cells.stream().anyMatch(cell -> cell.text().matches("1(\\D.*)?"))) {
            notes.warn("No column numbers the tasks, so the orders are taken to count them from 1.");
            Map<TableTask, String> numbers = new HashMap<>();
            tasks.forEach(task -> numbers.put(task, String.valueOf(numbers.size() + 1)));
            return new TaskReferences(
                    List.of(new TaskIndex(tasks, task -> numbers.getOrDefault(task, ""))), Optional.empty(), areFree);
        }
        return new TaskReferences(List.of(names), Optional.empty(), areFree);
    }

    private TaskIndex index(Heading ids) {
        return new TaskIndex(tasks, task -> task.row().cell(ids).text());
    }

    private long countKnown(TaskIndex index, List<Cell> cells) {
        return new TaskReferences(List.of(index), Optional.empty(), areFree).countKnown(cells);
    }

    /** Returns the predecessors of each task that has any, in the table's order. */
    Map<TableTask, List<TableTask>> byTask(List<Order> orders) {
        Map<TableTask, List<TableTask>> predecessors = new LinkedHashMap<>();
        orders.stream()
                .sorted(Comparator.comparingInt(order -> order.after.row().number()))
                .forEach(order -> predecessors
                        .computeIfAbsent(order.after, task -> new ArrayList<>())
                        .add(order.before));
        predecessors.replaceAll((task, before) -> before.stream().distinct().toList());
        List<TableTask> circle = Circles.find(predecessors);
        if (!circle.isEmpty()) {
            errors.add(circleError(circle, orders));
        }
        return predecessors;
    }

    private static ImportException circleError(List<TableTask> circle, List<Order> orders) {
        TableTask first = circle.get(0);
        String way = circle.stream()
                .skip(1)
                .limit(10)
                .map(task -> CellText.quote(task.name()) + " (row " + task.row().number() + ")")
                .collect(Collectors.joining(", "));
        return orders.stream()
                .filter(order -> order.after.equals(first) && circle.contains(order.before))
                .findFirst()
                .orElseThrow()
                .source
                .error("The task " + CellText.quote(first.name()) + " comes after itself"
                        + (way.isEmpty() ? "" : ", by way of " + way) + ". Remove one of these predecessors.");
    }
}
