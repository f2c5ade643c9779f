package org.masa.importer.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Cell;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.UnitWords;
import org.masa.importer.internal.word.Vocabulary;
import org.masa.solver.Unit;

/** Says in which unit a table's bare numbers are: their header's, the options', the title's, or else seconds. */
public final class TimeUnits {
    /** As in "min per 100 pcs", "1/100 min" and "0.01 min". */
    private static final Pattern SCALE =
            Pattern.compile("(?i)(?:/|\\b(?:per|pro|por|par|je)) ?1[.,]?(0{1,4})(?![\\d.,])|\\b0[.,](0{0,3}1) ?\\p{L}");

    private final Map<Integer, String> unitsByRow;
    private final List<Heading> columns;
    private final Optional<Unit> given;
    private final Optional<Heading> title;
    private final ImportOptions options;
    private final Notes notes;

    public TimeUnits(Table table, List<Heading> columns, ImportOptions options, Notes notes) {
        this.columns = columns;
        this.options = options;
        this.notes = notes;
        given = options.unit();
        title = table.titleUnit();
        unitsByRow = unitsByRow(table);
        for (Heading column : columns) {
            requireUnitOfTime(column);
            if (table.filled(column).stream().anyMatch(cell -> !TimeCells.showsItsUnit(cell))) {
                column.unknownUnit().or(() -> days(column)).ifPresent(unit -> settleUnknown(column, unit));
            }
        }
    }

    /** Reads a column such as "Unit", which holds nothing but units of time. "S" and "H" alone may be grades. */
    private static Map<Integer, String> unitsByRow(Table table) {
        return table.headings().stream()
                .filter(heading -> !heading.meaning().isText())
                .map(table::filled)
                .filter(cells -> cells.stream()
                                .allMatch(cell -> UnitWords.millis(CellText.key(cell.text()))
                                        .isPresent())
                        && cells.stream().anyMatch(cell -> !cell.text().matches("[A-Z]")))
                .limit(1)
                .flatMap(List::stream)
                .collect(Collectors.toMap(Cell::row, cell -> CellText.key(cell.text()), (first, merged) -> first));
    }

    /** Finds the unit of "Duration in days". Without a word for time, "Day" is more likely a shift. */
    private static Optional<String> days(Heading column) {
        return Vocabulary.words(column.name()).stream()
                .filter(word -> column.unit().isEmpty() && column.hasTimeWord() && Vocabulary.DAYS.has(word))
                .findFirst();
    }

    /** Finds a unit among unknown words, as in "Man-hours". Short ones turn up by chance, and so does "second". */
    private static Optional<Unit> amongWords(Heading column) {
        return Vocabulary.words(column.name()).stream()
                .filter(word -> column.unit().isEmpty() && word.length() > "min".length())
                .flatMap(word -> UnitWords.time(word).stream())
                .filter(unit -> unit != Unit.SECONDS)
                .findFirst();
    }

    private void requireUnitOfTime(Heading column) {
        if (CellText.key(column.cell().text()).matches(".*\\b(min|mm)[.,](sec|ss)\\b.*")) {
            throw column.cell().error("Minutes and seconds need a colon between them, as in 1:30 under (mm:ss).");
        }
        boolean mayBeMinutes = column.unit().equals("m");
        if (column.unit().isEmpty()
                || column.hasTimeUnit()
                || (mayBeMinutes && given.equals(Optional.of(Unit.MINUTES)))) {
            return;
        }
        ImportException refusal = column.cell()
                .error(CellText.quote(column.unit()) + " is no unit of time here. Use ms, s, min or h, or pass "
                        + (mayBeMinutes ? "--unit min or " : "")
                        + column.ignoreFlag().text() + ".");
        if (mayBeMinutes
                && (column.hasTimeWord()
                        || columns.stream().allMatch(other -> other.unit().equals("m")))) {
            notes.missUnit();
            throw refusal.suggesting(new Flag.TimeUnit(Unit.MINUTES));
        }
        throw columns.size() > 1 ? refusal.suggesting(column.ignoreFlag()) : refusal;
    }

    private void settleUnknown(Heading column, String unit) {
        if (options.countOf(column.name()).isPresent()) {
            return;
        }
        if (given.isEmpty() && Vocabulary.DAYS.has(unit)) {
            throw column.cell()
                    .error("A line has no days or weeks, whose working hours differ. Give the times in hours.");
        }
        if (given.isEmpty()) {
            notes.missUnit();
            throw column.cell()
                    .error(CellText.quote(unit) + " is no known unit. Say what the numbers are with --unit ms, s, min"
                            + " or h, or pass " + column.ignoreFlag().text() + ".")
                    .suggesting(someHeaderHasUnit() ? column.ignoreFlag() : new Flag.TimeUnit(Unit.SECONDS));
        }
        notes.warn(
                column.cell(),
                CellText.quote(unit) + " is no known unit, so --unit "
                        + given.get().symbol() + " holds.");
    }

    private boolean someHeaderHasUnit() {
        return columns.stream().anyMatch(Heading::hasTimeUnit);
    }

    public Unit ofLine() {
        return given.or(() -> columns.stream()
                        .flatMap(column -> UnitWords.time(column.unit()).or(() -> amongWords(column)).stream())
                        .findFirst())
                .or(() -> unitsByRow.values().stream()
                        .flatMap(unit -> UnitWords.time(unit).stream())
                        .min(Comparator.comparingLong(Unit::millis)))
                .or(() -> title.flatMap(cell -> UnitWords.time(cell.unit())))
                .orElse(Unit.SECONDS);
    }

    /** Returns the milliseconds in one of a bare number. */
    long of(Cell cell, Heading column) {
        long millis = unscaled(cell, column);
        Matcher scale = SCALE.matcher(column.cell().text());
        if (!scale.find()) {
            return millis;
        }
        long divisor = (long) Math.pow(
                10, Objects.requireNonNullElse(scale.group(1), scale.group(2)).length());
        if (millis % divisor != 0) {
            throw column.cell().error("The header's unit is finer than 1 ms.");
        }
        notes.warn(column.cell(), "The numbers are divided by " + divisor + ", as this header seems to say.");
        return millis / divisor;
    }

    private long unscaled(Cell cell, Heading column) {
        Optional<Long> millis = UnitWords.millis(column.unit())
                .or(() -> unitOfRow(cell))
                .or(() -> given.or(() -> amongWords(column)).map(Unit::millis));
        if (millis.isPresent()) {
            return millis.get();
        }
        if (someHeaderHasUnit() || title.isEmpty()) {
            notes.missUnit();
        }
        if (someHeaderHasUnit()) {
            throw cell.error("The unit of " + CellText.quote(cell.text()) + " is not clear. Pass --unit, or "
                            + column.ignoreFlag().text() + " if " + column.label() + " holds no times.")
                    .suggesting(column.hasTimeUnit() ? new Flag.TimeUnit(ofLine()) : column.ignoreFlag());
        }
        if (title.isPresent()) {
            notes.add(
                    title.get().cell(),
                    "Times without a unit are read in this one: " + title.get().unit() + ".");
            return UnitWords.millis(title.get().unit()).orElseThrow();
        }
        notes.add("Times without a unit are read as seconds. Pass --unit if they are not.");
        return Unit.SECONDS.millis();
    }

    private Optional<Long> unitOfRow(Cell cell) {
        Optional<String> unit = Optional.ofNullable(unitsByRow.get(cell.row()));
        unit.ifPresent(unused -> notes.add("Times without a unit are read in the one that their row gives."));
        return unit.flatMap(UnitWords::millis);
    }

    boolean countsHours(Heading column) {
        return UnitWords.clock(column.unit())
                .or(() -> UnitWords.time(column.unit()))
                .or(() -> given)
                .equals(Optional.of(Unit.HOURS));
    }
}
