package org.masa.importer.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.word.Meaning;

/** Chooses the columns that name workplaces and tasks, and those of positions. */
final class NameColumns {
    private static final int SHORTEST_SERIES = 3;

    private final Table table;
    private final Columns columns;

    NameColumns(Table table, Columns columns) {
        this.table = table;
        this.columns = columns;
    }

    void choose() {
        assignFirst(Role.WORKPLACE, workplaces());
        assignFirst(Role.TASK, names());
        assignFirst(Role.X, columns.open(Meaning.X::equals));
        assignFirst(Role.Y, columns.open(Meaning.Y::equals));
        assignFirst(Role.Z, columns.open(Meaning.Z::equals));
    }

    private void assignFirst(Role role, List<Heading> candidates) {
        if (columns.find(role).isPresent() || candidates.isEmpty()) {
            return;
        }
        Heading first = candidates.get(0);
        columns.assign(first, role);
        for (Heading other : candidates.subList(1, candidates.size())) {
            if (other.meaning() == first.meaning()
                    && (other.isPlain() || other.meaning().isAxis())) {
                throw Columns.sameAs(other, first);
            }
        }
    }

    private List<Heading> workplaces() {
        boolean hasTasks = columns.find(Role.TASK).isPresent()
                || !columns.open(Meaning.TASK::equals).isEmpty();
        return columns
                .open(meaning -> meaning == Meaning.WORKPLACE || (meaning == Meaning.PROCESS && hasTasks))
                .stream()
                .filter(heading -> !table.filled(heading).isEmpty())
                .sorted(plainFirst().thenComparing(Heading::meaning))
                .toList();
    }

    /** Of an "Operation" with several "Element"s, the elements are the tasks; of numbers and words, the words. */
    private List<Heading> names() {
        List<Heading> labels = columns.open(Meaning::isLabel).stream()
                .filter(heading -> heading.isPlain() || !table.filled(heading).isEmpty())
                .toList();
        Stream<Heading> unknown = columns.open(Meaning.OTHER::equals).stream()
                .filter(heading -> labels.stream().noneMatch(label -> label.isPlain() || isWords(label)))
                .filter(heading -> heading.unit().isEmpty() && isWords(heading) && tellsRowsApart(heading))
                .filter(heading -> labels.isEmpty() || !OrderColumns.listsTasks(table, heading, labels));
        return Stream.concat(unknown, labels.stream())
                .sorted(plainFirst()
                        .thenComparing(heading -> heading.isPlain() ? heading.meaning() : Meaning.OTHER)
                        .thenComparing(heading -> !isWords(heading))
                        .thenComparing(heading -> heading.meaning().compareTo(Meaning.DESCRIPTION) > 0)
                        .thenComparing(heading ->
                                2 * table.filled(heading).size() <= table.body().size())
                        .thenComparing(
                                heading -> heading.meaning() == Meaning.DESCRIPTION && tellsNoMore(heading, labels))
                        .thenComparing(heading -> -different(heading)))
                .toList();
    }

    private boolean tellsNoMore(Heading description, List<Heading> labels) {
        return labels.stream()
                .anyMatch(other -> other.meaning() == Meaning.TASK && different(other) >= different(description));
    }

    private static Comparator<Heading> plainFirst() {
        return Comparator.comparing(heading -> !heading.isPlain());
    }

    /** Returns the other columns by which a row may name a task, the likeliest first. */
    List<Heading> ids() {
        if (columns.find(Role.ID).isPresent()) {
            return columns.all(Role.ID);
        }
        Heading first = table.headings().get(0);
        boolean numbersRows = first.meaning() == Meaning.OTHER
                && columns.isOpen(first)
                && first.unit().isEmpty()
                && !first.hasTimeWord()
                && ((first.cell().isEmpty() || isWords(first)) ? tellsRowsApart(first) : countsUp(first));
        return Stream.concat(
                        columns.open(Meaning::isLabel).stream()
                                .sorted(plainFirst()
                                        .thenComparing(heading -> heading.meaning() != Meaning.TASK_ID)
                                        .thenComparing(heading -> heading.meaning() != Meaning.ROW_ID)),
                        Stream.of(first).filter(unused -> numbersRows))
                .toList();
    }

    private boolean countsUp(Heading heading) {
        List<Double> numbers = table.filled(heading).stream()
                .map(Cell::roughNumber)
                .flatMap(Optional::stream)
                .toList();
        return numbers.size() >= SHORTEST_SERIES
                && (numbers.get(0) == 1 || numbers.get(0) == 10)
                && table.headings().size() > 1
                && IntStream.range(0, numbers.size()).allMatch(row -> numbers.get(row) == (row + 1) * numbers.get(0));
    }

    private boolean isWords(Heading heading) {
        List<Cell> cells = table.filled(heading);
        return 2
                        * cells.stream()
                                .filter(cell -> cell.kind() == Cell.Kind.TEXT
                                        && cell.text().chars().anyMatch(Character::isLetter)
                                        && !TimeCells.looksLikeTime(cell)
                                        && !TimeCells.mayBeFaultyTime(cell))
                                .count()
                > cells.size();
    }

    /** A row of totals may lack a label. */
    private boolean tellsRowsApart(Heading heading) {
        int filled = table.filled(heading).size();
        return different(heading) == filled
                && filled >= Math.max(1, table.body().size() - 1)
                && !table.body().get(0).cell(heading).saysNothing();
    }

    private long different(Heading heading) {
        return table.filled(heading).stream().map(Cell::text).distinct().count();
    }
}
