package org.masa.importer.internal;

import java.util.List;
import java.util.Optional;
import org.masa.solver.Unit;

/** Says in which unit a table's bare numbers are: their header's, the options', the title's, or else seconds. */
final class TimeUnits {
    private final List<Heading> columns;
    private final Optional<Unit> given;
    private final Optional<Heading> title;
    private final ImportOptions options;
    private final Notes notes;

    TimeUnits(Table table, List<Heading> columns, ImportOptions options, Notes notes) {
        this.columns = columns;
        this.options = options;
        this.notes = notes;
        given = options.unit();
        title = table.titleUnit();
        for (Heading column : columns) {
            requireUnitOfTime(column);
            if (table.filled(column).stream().anyMatch(cell -> !TimeCells.showsItsUnit(cell))) {
                column.unknownUnit().ifPresent(unit -> settleUnknown(column, unit));
            }
        }
    }

    private void requireUnitOfTime(Heading column) {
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

    Unit ofLine() {
        return given.or(() -> columns.stream()
                        .flatMap(column -> UnitWords.time(column.unit()).stream())
                        .findFirst())
                .or(() -> title.flatMap(cell -> UnitWords.time(cell.unit())))
                .orElse(Unit.SECONDS);
    }

    /** Returns the milliseconds in one of a bare number. */
    long of(Cell cell, Heading column) {
        Optional<Long> millis = UnitWords.millis(column.unit()).or(() -> given.map(Unit::millis));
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

    boolean countsHours(Heading column) {
        return UnitWords.clock(column.unit())
                .or(() -> UnitWords.time(column.unit()))
                .or(() -> given)
                .equals(Optional.of(Unit.HOURS));
    }
}
