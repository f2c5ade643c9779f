package org.masa.importer.internal.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.sheet.Sheet;
import org.masa.importer.internal.table.HeaderRow;
import org.masa.importer.internal.table.TableLayout;
import org.masa.importer.internal.task.TableOrders.Order;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Meaning;
import org.masa.importer.internal.word.Vocabulary;

/** Finds the orders that stand apart from the tasks: as pairs or lists on another sheet, or as a matrix. */
final class OrderSheets {
    private static final int ROWS_TRIED_AS_HEADER = 20;

    /** @param isNamed whether its headers or its name say that it holds orders */
    private record Found(String sheet, List<Order> orders, boolean isNamed, List<String> gaps) {}

    private final TaskReferences references;
    private final ImportOptions options;
    private final Notes notes;
    private final OrderGaps gaps = new OrderGaps(this::isTask);

    OrderSheets(TaskReferences references, ImportOptions options, Notes notes) {
        this.references = references;
        this.options = options;
        this.notes = notes;
    }

    /** Returns enough cells to tell by which column these sheets name tasks. */
    static List<Cell> firstCells(List<Sheet> sheets) {
        return sheets.stream()
                .flatMap(sheet -> sheet.rows().stream().limit(HeaderRow.MOST_TITLE_ROWS))
                .map(row -> row.cell(row.cells().firstKey()))
                .toList();
    }

    List<Order> read(List<Sheet> sheets, TableLayout layout, boolean hasOrders) {
        List<Sheet> chosen = sheets.stream()
                .filter(sheet -> options.columns().getOrDefault(Role.AFTER, List.of()).stream()
                        .anyMatch(sheet::isCalled))
                .toList();
        List<Found> found = new ArrayList<>();
        for (Sheet sheet : chosen.isEmpty() ? sheets : chosen) {
            if (options.ignored().stream().noneMatch(sheet::isCalled)) {
                attempt(sheet, !chosen.isEmpty(), hasOrders && chosen.isEmpty()).ifPresent(found::add);
            }
        }
        List<Found> used = found.stream()
                .filter(one -> !chosen.isEmpty() || (one.isNamed && !hasOrders))
                .toList();
        if (used.size() > 1 && chosen.isEmpty()) {
            throw new ImportException("Several sheets hold orders: "
                            + CellText.list(used.stream().map(Found::sheet).toList())
                            + ". Choose with --column after=SHEET.")
                    .suggesting(new Flag.Column(Role.AFTER, used.get(0).sheet));
        }
        found.stream()
                .filter(one -> !used.contains(one))
                .forEach(one -> notes.warn("The sheet " + CellText.quote(one.sheet)
                        + " may hold orders, but is not read. To read it, pass --column after=SHEET."));
        used.forEach(one -> notes.add("Orders are read from the sheet " + CellText.quote(one.sheet) + ", such as "
                + example(one.orders) + ". To leave it out, pass --ignore SHEET."));
        used.forEach(
                one -> one.gaps.forEach(gap -> notes.warn("In the sheet " + CellText.quote(one.sheet) + ", " + gap)));
        return used.isEmpty() && !hasOrders
                ? ownMatrix(layout)
                : used.stream().flatMap(one -> one.orders.stream()).toList();
    }

    private static String example(List<Order> orders) {
        Order first = orders.get(0);
        return CellText.quote(first.before().name()) + " before "
                + CellText.quote(first.after().name());
    }

    private Optional<Found> attempt(Sheet sheet, boolean isChosen, boolean isSpare) {
        try {
            Optional<Found> found = find(sheet).filter(one -> !one.orders.isEmpty());
            if (found.isEmpty() && (isChosen || (sheet.isNamedForOrders() && !isSpare))) {
                String message = "The sheet " + CellText.quote(sheet.name())
                        + " holds neither pairs nor a matrix of the table's tasks, so no order is read from it.";
                notes.warn(message);
            }
            return found;
        } catch (ImportException faulty) {
            if (isSpare) {
                return Optional.empty();
            }
            throw new ImportException("In the sheet " + CellText.quote(sheet.name()) + ": " + faulty.getMessage()
                    + " To leave the sheet out, pass --ignore SHEET.");
        }
    }

    private Optional<Found> find(Sheet sheet) {
        List<Row> rows = sheet.rows();
        for (int index = 0; index < Math.min(rows.size(), ROWS_TRIED_AS_HEADER); index++) {
            List<Row> below = rows.subList(index + 1, rows.size());
            Row header = rows.get(index);
            Optional<Found> found = headedPairs(sheet, header, below).or(() -> headedMatrix(sheet, header, below));
            if (found.isPresent()) {
                return found;
            }
        }
        return barePairs(sheet);
    }

    private boolean isTask(Cell cell) {
        return references.isKnown(cell.text());
    }

    private Optional<Found> headedPairs(Sheet sheet, Row header, List<Row> rows) {
        List<Heading> headings = header.filled().stream().map(Heading::of).toList();
        List<Heading> from = having(headings, heading -> isPairWord(heading, Vocabulary.FIRST_OF_PAIR));
        List<Heading> to = having(headings, heading -> isPairWord(heading, Vocabulary.SECOND_OF_PAIR));
        if (from.size() != 1 || to.size() != 1) {
            List<Heading> labels = having(
                    headings,
                    heading -> heading.meaning().isLabel() && rows.stream().anyMatch(row -> isTask(row.cell(heading))));
            from = having(headings, heading -> heading.meaning() == Meaning.AFTER);
            to = having(headings, heading -> heading.meaning() == Meaning.BEFORE);
            List<Heading> label = labels.stream().limit(1).toList();
            if (from.isEmpty()) {
                from = to.isEmpty() ? from : label;
            } else if (to.isEmpty() || !label.isEmpty()) {
                to = label;
            }
        }
        if (from.isEmpty()
                || to.isEmpty()
                || headings.stream().anyMatch(heading -> heading.meaning().isPlainTime())) {
            return Optional.empty();
        }
        List<Order> orders = new ArrayList<>();
        for (Row row : rows) {
            for (Heading before : from) {
                to.forEach(after -> addPairs(row.cell(before), row.cell(after), orders));
            }
        }
        List<Heading> read = Stream.concat(from.stream(), to.stream()).toList();
        Heading owner = from.get(0).meaning().isOrder() && to.get(0).meaning().isLabel() ? to.get(0) : from.get(0);
        return Optional.of(new Found(sheet.name(), orders, true, gaps.ofPairs(headings, read, owner, rows)));
    }

    /** Such as "From", "From task" and "Task i". */
    private static boolean isPairWord(Heading heading, Vocabulary list) {
        List<String> words = Vocabulary.words(heading.name());
        words.removeIf(word -> Vocabulary.TASK.has(word) || Vocabulary.ID.has(word));
        return list.has(String.join(" ", words)) && !heading.name().matches("[A-H]");
    }

    private static List<Heading> having(List<Heading> headings, Predicate<Heading> wanted) {
        return headings.stream().filter(wanted).toList();
    }

    private void addPairs(Cell first, Cell second, List<Order> orders) {
        if (first.saysNothing() || second.saysNothing()) {
            return;
        }
        for (TableTask before : references.read(Optional.empty(), first, true)) {
            references
                    .read(Optional.empty(), second, false)
                    .forEach(after -> orders.add(new Order(before, after, second)));
        }
    }

    private Optional<Found> barePairs(Sheet sheet) {
        List<List<Cell>> rows = sheet.rows().stream().map(Row::filled).toList();
        List<List<Cell>> pairs = rows.stream()
                .dropWhile(cells -> !cells.stream().allMatch(this::isTask))
                .toList();
        if (pairs.isEmpty()
                || !pairs.stream()
                        .allMatch(cells -> cells.size() == 2 && cells.stream().allMatch(this::isTask))) {
            return Optional.empty();
        }
        List<Order> orders = new ArrayList<>();
        pairs.forEach(cells -> addPairs(cells.get(0), cells.get(1), orders));
        List<String> above = gaps.aboveBarePairs(rows.subList(0, rows.size() - pairs.size()));
        return Optional.of(new Found(sheet.name(), directed(orders), sheet.isNamedForOrders(), above));
    }

    private Optional<Found> headedMatrix(Sheet sheet, Row header, List<Row> rows) {
        List<Cell> heads = header.filled().stream().filter(this::isTask).toList();
        return matrix(heads, rows)
                .map(orders -> new Found(sheet.name(), orders, true, gaps.ofMatrix(header, heads, rows)));
    }

    private List<Order> ownMatrix(TableLayout layout) {
        List<Cell> heads = layout.columns().open().stream()
                .map(Heading::cell)
                .filter(this::isTask)
                .toList();
        List<Order> orders = matrix(heads, layout.table().body()).orElse(List.of());
        if (!orders.isEmpty()) {
            notes.warn("The columns that are named after tasks are read as a matrix of orders, such as "
                    + example(orders) + ".");
        }
        return orders;
    }

    private Optional<List<Order>> matrix(List<Cell> heads, List<Row> rows) {
        if (heads.size() < 2) {
            return Optional.empty();
        }
        List<Order> orders = new ArrayList<>();
        for (Row row : rows) {
            Optional<Cell> label = row.filled().stream()
                    .filter(cell -> cell.column() < heads.get(0).column() && isTask(cell))
                    .findFirst();
            for (Cell head : label.isPresent() ? heads : List.<Cell>of()) {
                Cell mark = row.cell(head.column());
                if (Vocabulary.MARK.spells(mark.text())) {
                    addPairs(label.get(), head, orders);
                } else if (!mark.saysNothing() && !mark.text().matches("(?i)0|-1|false|no?")) {
                    return Optional.empty();
                }
            }
        }
        orders.removeIf(order -> order.before().equals(order.after()));
        // Marks on both sides of the diagonal say that tasks belong together or apart, not which is first.
        long forward = orders.stream().filter(OrderSheets::runsForward).count();
        return orders.isEmpty() || 2 * forward == orders.size() ? Optional.empty() : Optional.of(directed(orders));
    }

    /** Where nothing says which of two tasks is first, the order of the table's rows does. */
    private List<Order> directed(List<Order> orders) {
        long forward = orders.stream().filter(OrderSheets::runsForward).count();
        if (forward > 0 && forward < orders.size()) {
            notes.warn(
                    "Nothing says which task of a pair is first. They are read so that most follow the table's rows.");
        }
        return 2 * forward >= orders.size()
                ? orders
                : orders.stream().map(Order::reversed).toList();
    }

    private static boolean runsForward(Order order) {
        return order.before().row().number() < order.after().row().number();
    }
}
