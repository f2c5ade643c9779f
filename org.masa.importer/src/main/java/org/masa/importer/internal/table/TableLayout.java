package org.masa.importer.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.ImportMessage;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.word.Vocabulary;

/** Decides which rows of a table are tasks, and what each column is for. */
public final class TableLayout {
    private final ImportOptions options;
    private final Notes notes;
    private final Columns columns;
    private Table table;
    private List<Heading> ids = List.of();
    private Optional<Row> shares = Optional.empty();

    public TableLayout(TaskSheets sheets, ImportOptions options, Notes notes) {
        table = SectionRows.asColumn(sheets.table());
        this.options = options;
        this.notes = notes;
        columns = new Columns(table, sheets.others(), options);
    }

    /** What it has decided before a refusal stays in {@link #columns}. */
    public void decide() {
        requireTasks();
        boolean timesAreGiven = !columns.all(Role.TIME).isEmpty();
        columns.open().stream()
                .filter(heading -> options.countOf(heading.name()).isPresent())
                .forEach(heading -> columns.assign(heading, Role.TIME));
        new NameColumns(table, columns).choose();
        if (columns.find(Role.PRODUCT).isPresent()) {
            takeOutShares();
            timesAreGiven |= !ProductColumns.holdMarks(table, columns);
        }
        SectionRows.explain(table, columns, notes);
        table = Totals.without(table, columns, notes);
        requireTasks();
        ids = new NameColumns(table, columns).ids();
        List<Heading> labels =
                Stream.concat(columns.all(Role.TASK).stream(), ids.stream()).toList();
        OrderColumns orders = new OrderColumns(table, columns, labels, notes);
        orders.choose();
        if (!timesAreGiven) {
            new TimeColumns(table, columns, ids, notes).choose();
            requireAKnownHeader();
            new TimeDoubts(table, columns, options, notes).raise();
        }
        orders.warnOfOrdersLeftOut();
    }

    private void takeOutShares() {
        List<Heading> products = columns.all(Role.PRODUCT);
        shares = table.body().stream()
                .filter(row -> row.filled().stream()
                        .filter(cell -> products.stream().noneMatch(product -> product.column() == cell.column()))
                        .limit(1)
                        .anyMatch(cell -> Vocabulary.SHARE.has(cell.text().replaceFirst(" ?\\(.*", ""))))
                .findFirst();
        shares.ifPresent(found -> table = table.withBody(table.body().stream()
                .filter(row -> row.number() != found.number())
                .toList()));
    }

    /** Returns the row that gives the products' shares. */
    public Optional<Row> shares() {
        return shares;
    }

    private void requireTasks() {
        if (table.body().isEmpty()) {
            throw noTasks();
        }
    }

    public ImportException noTasks() {
        return new ImportException(
                new ImportMessage(table.header().number(), 1, "The table has no task below its header."));
    }

    /** Where no header is understood, the file may hold anything. */
    private void requireAKnownHeader() {
        boolean isKnown = !options.columns().isEmpty()
                || !options.counts().isEmpty()
                || table.headings().stream()
                        .anyMatch(heading ->
                                heading.meaning().isText() || heading.hasTimeWord() || heading.hasTimeUnit());
        if (!isKnown) {
            throw new ImportException("No header is known, such as 'Task', 'Time' or 'Predecessors'. Say what the"
                            + " columns hold with --column ROLE=HEADER.")
                    .suggesting(Stream.of(Role.values())
                            .flatMap(role -> columns.all(role).stream().map(heading -> heading.flag(role)))
                            .toArray(Flag[]::new));
        }
    }

    /** Returns the table without its rows of totals. */
    public Table table() {
        return table;
    }

    public Columns columns() {
        return columns;
    }

    /** Returns the columns beside the names by which a cell may name a task, the likeliest first. */
    public List<Heading> ids() {
        return ids;
    }
}
