package org.masa.importer.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.sheet.Row;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Meaning;
import org.masa.importer.internal.word.UnitWords;
import org.masa.importer.internal.word.Vocabulary;

/** Chooses the columns of times. A column is one only with evidence, or with a warning. */
final class TimeColumns {
    private final Table table;
    private final Columns columns;
    private final List<Heading> ids;
    private final Notes notes;

    /** @param ids columns that may number the tasks, and so hold no times */
    TimeColumns(Table table, Columns columns, List<Heading> ids, Notes notes) {
        this.table = table;
        this.columns = columns;
        this.ids = ids;
        this.notes = notes;
    }

    void choose() {
        List<Heading> named = open().stream().filter(this::isNamedTime).toList();
        List<Heading> counted = columns.all(Role.TIME);
        Optional<Heading> plain = counted.stream()
                .filter(heading -> heading.meaning().isPlainTime())
                .findFirst()
                .or(() -> plainTime(named));
        if (plain.isPresent()) {
            columns.assign(plain.get(), Role.TIME);
        } else {
            requireAlternatives(named);
            named.forEach(heading -> columns.assign(heading, Role.TIME));
            if (named.stream().noneMatch(Heading::hasTimeWord)) {
                addUnnamed();
            }
        }
        if (columns.all(Role.TIME).isEmpty()) {
            throw noTimes();
        }
        warnOfTimesLeftOut(
                plain.filter(heading -> heading.meaning() != Meaning.TOTAL_TIME).isPresent());
    }

    private List<Heading> open() {
        return columns.open().stream().filter(heading -> !ids.contains(heading)).toList();
    }

    /** Whether its header names an agent type, and says that the cells are times. */
    private boolean isNamedTime(Heading heading) {
        if (heading.meaning() != Meaning.OTHER && heading.meaning() != Meaning.MACHINE_TIME) {
            return false;
        }
        return heading.hasTimeUnit() || (heading.unit().isEmpty() && heading.hasTimeWord() && hasTimes(heading));
    }

    private boolean hasTimes(Heading heading) {
        return table.filled(heading).stream()
                .anyMatch(cell -> TimeCells.looksLikeTime(cell) || TimeCells.mayBeFaultyTime(cell));
    }

    /** Returns the column that holds each task's time, whoever does it. */
    private Optional<Heading> plainTime(List<Heading> named) {
        List<Heading> plain = open().stream()
                .filter(heading -> heading.meaning().isPlainTime() && !isAPerson(heading) && !isSpread(heading))
                .filter(heading ->
                        heading.hasTimeUnit() ? !table.filled(heading).isEmpty() : hasTimes(heading))
                .filter(heading -> heading.meaning() != Meaning.TOTAL_TIME
                        || (columns.all(Role.TIME).isEmpty() && (named.isEmpty() || addsUp(named, heading))))
                .sorted(Comparator.comparing(Heading::meaning))
                .toList();
        if (plain.isEmpty()) {
            return Optional.empty();
        }
        Heading best = plain.get(0);
        List<Heading> rivals = Stream.concat(
                        plain.stream().filter(heading -> heading.meaning() == best.meaning()),
                        named.stream().filter(unused -> best.meaning() == Meaning.CYCLE_TIME))
                .toList();
        if (rivals.size() > 1) {
            throw unclear(rivals, "Several columns may hold the tasks' times: " + Columns.labels(rivals) + ".");
        }
        return Optional.of(best);
    }

    /** "Std" is short for a standard time and for a standard deviation. Only the latter is far below the mean. */
    private boolean isSpread(Heading heading) {
        return Vocabulary.words(heading.name()).contains("std")
                && open().stream()
                        .filter(other ->
                                other.meaning() == Meaning.TIME && other.unit().equals(heading.unit()))
                        .anyMatch(other -> table.isFarBelow(heading, other, 2));
    }

    /** Whether the columns are parts of each task's total, and so no ways to do it. */
    private boolean addsUp(List<Heading> parts, Heading total) {
        Predicate<Row> hasSeveral = row ->
                parts.stream().filter(part -> !row.cell(part).saysNothing()).count() > 1;
        return table.body().stream().anyMatch(hasSeveral)
                && table.body().stream()
                        .allMatch(row -> Totals.isClose(
                                parts.stream()
                                        .mapToDouble(part ->
                                                row.cell(part).roughNumber().orElse(0.0))
                                        .sum(),
                                row.cell(total).roughNumber().orElse(0.0)));
    }

    private boolean isAPerson(Heading heading) {
        return heading.name().equals("Sam")
                && open().stream().anyMatch(other -> other.meaning() == Meaning.OTHER && hasTimes(other));
    }

    private void requireAlternatives(List<Heading> named) {
        if (named.size() > 1 && named.stream().anyMatch(heading -> heading.meaning() == Meaning.MACHINE_TIME)) {
            throw unclear(
                    named,
                    Columns.labels(named) + " may be parts of one task's time, or the times of agents of"
                            + " which one does the task.");
        }
    }

    private static ImportException unclear(List<Heading> rivals, String problem) {
        Heading first = rivals.get(0);
        if (ProductColumns.areNamedSo(rivals)) {
            return first.cell()
                    .error(problem + " " + ProductColumns.advice(rivals))
                    .suggesting(ProductColumns.flags(rivals).toArray(Flag[]::new));
        }
        return first.cell()
                .error(problem + " Pass " + first.flag(Role.TIME).text() + " or the like for each agent type.")
                .suggesting(first.flag(Role.TIME));
    }

    private void addUnnamed() {
        List<Heading> found = open().stream()
                .filter(heading -> heading.meaning() == Meaning.OTHER || isAPerson(heading))
                .filter(heading ->
                        UnitWords.isOtherTime(heading.unit()) || (heading.unit().isEmpty() && cellsShowTimes(heading)))
                .toList();
        found.forEach(heading -> columns.assign(heading, Role.TIME));
        List<Heading> bare = found.stream()
                .filter(heading -> table.filled(heading).stream().noneMatch(TimeCells::showsItsUnit))
                .toList();
        if (!bare.isEmpty()) {
            notes.doubt("Nothing says that the numbers under " + Columns.labels(bare) + " are times. Each such column"
                    + " is read as an agent type that can do the task alone. Confirm the times with "
                    + bare.get(0).flag(Role.TIME).text() + " and so on, or leave a column out with --ignore.");
            if (found.size() > 1) {
                notes.mayBeProducts(ProductColumns.flags(found));
            }
        }
    }

    private boolean cellsShowTimes(Heading heading) {
        List<Cell> cells =
                table.filled(heading).stream().filter(cell -> !cell.spilled()).toList();
        List<Cell> times = cells.stream().filter(TimeCells::looksLikeTime).toList();
        // Exports often number their rows in a first column that has no header.
        if (heading.cell().isEmpty()
                && (table.header().cells().isEmpty()
                        || columns.find(Role.WORKPLACE)
                                .filter(place -> place.column() > heading.column())
                                .isPresent())) {
            return false;
        }
        if (times.isEmpty()) {
            requireNotes(heading, cells);
            return false;
        }
        Cell time = times.get(0);
        String ignore = heading.ignoreFlag().text();
        if (heading.cell().isEmpty()) {
            throw time.error(CellText.quote(time.text()) + " stands in a column without a header. Pass "
                            + heading.flag(Role.TIME).text() + " for each column of times, or " + ignore + ".")
                    .suggesting(heading.ignoreFlag());
        }
        if (2 * times.size() < cells.size()) {
            throw time.error(CellText.quote(time.text()) + " may be a time, but most of " + heading.label()
                            + " is text. If these are notes, pass " + ignore + ". If not, correct the other cells.")
                    .suggesting(heading.ignoreFlag());
        }
        return true;
    }

    /** Taking a column of faulty times for notes would lose an agent type. */
    private static void requireNotes(Heading heading, List<Cell> cells) {
        List<Cell> faulty = cells.stream().filter(TimeCells::mayBeFaultyTime).toList();
        if (heading.cell().isEmpty() || 2 * faulty.size() < Math.max(1, cells.size())) {
            return;
        }
        Cell first = faulty.get(0);
        String fault = first.kind() == Cell.Kind.UNUSABLE
                ? first.raw()
                : CellText.quote(first.text()) + " is not a time. Write one such as 4, 90 s or 1:30.";
        throw first.error(fault + " If " + heading.label() + " is no agent type, pass "
                        + heading.ignoreFlag().text() + ".")
                .suggesting(heading.ignoreFlag());
    }

    private void warnOfTimesLeftOut(boolean numbersAreExplained) {
        List<Heading> times = open().stream()
                .filter(heading -> heading.meaning() != Meaning.NOTES && heading.meaning() != Meaning.TOTAL_TIME)
                .filter(heading -> !heading.meaning().isText() && hasTimes(heading))
                .filter(heading -> heading.hasTimeUnit()
                        || heading.hasTimeWord()
                        || heading.meaning() == Meaning.PART_TIME
                        || table.filled(heading).stream().anyMatch(TimeCells::showsItsUnit)
                        || (!numbersAreExplained
                                && heading.unit().isEmpty()
                                && !heading.cell().isEmpty()))
                .toList();
        if (!times.isEmpty()) {
            notes.doubt("Only " + Columns.labels(columns.all(Role.TIME)) + " counts, though times may also stand under "
                    + Columns.labels(times) + ". To choose, pass --column time=HEADER for each agent type.");
        }
    }

    private ImportException noTimes() {
        Cell place = columns.find(Role.TASK).orElse(table.headings().get(0)).cell();
        ImportException refusal =
                place.error("No column holds times, as far as the headers show. Name one with --column time=HEADER.");
        return open().stream()
                .filter(heading -> (!heading.meaning().isText() || heading.hasTimeUnit()) && hasTimes(heading))
                .max(Comparator.comparing(Heading::hasTimeWord)
                        .thenComparing(heading -> table.filled(heading).size()))
                .map(heading -> refusal.suggesting(heading.flag(Role.TIME)))
                .orElse(refusal);
    }
}
