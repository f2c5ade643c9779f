package org.masa.importer.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The header of a column, such as {@code Robot (min)}.
 *
 * @param name without the unit
 * @param unit in lower case, or empty
 */
record Heading(Cell cell, Role role, String name, String unit) {
    private static final Pattern BRACKETS =
            Pattern.compile("(.*)[(\\[\uFF08] ?(?:in )?([^()\\[\\]\uFF08]+)[)\\]\uFF09]");

    /** A single capital, as in "Robot S", is more likely part of the name. */
    private static final Pattern SUFFIX = Pattern.compile("(.+?)(?: in |, | ?/ ?|[ _])(\\p{Ll}|\\p{L}{2,12})");

    static Heading of(Cell cell) {
        String text = cell.text();
        return split(cell, BRACKETS)
                .filter(heading -> heading.role != Role.OTHER || UnitWords.isKnown(heading.unit))
                .or(() -> split(cell, SUFFIX).filter(Heading::hasFittingUnit))
                .orElseGet(() -> new Heading(cell, Role.of(text), text, ""));
    }

    private static Optional<Heading> split(Cell cell, Pattern nameAndUnit) {
        Matcher parts = nameAndUnit.matcher(cell.text());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String name = parts.group(1).strip();
        return Optional.of(new Heading(cell, Role.of(name), name, CellText.key(parts.group(2))));
    }

    private boolean hasFittingUnit() {
        return (role == Role.OTHER || role == Role.NOTES)
                ? hasTimeUnit()
                : UnitWords.metres(unit).isPresent();
    }

    int column() {
        return cell.column();
    }

    Heading withUnitIfNone(String other) {
        return unit.isEmpty() ? new Heading(cell, role, name, other) : this;
    }

    boolean hasTimeUnit() {
        return UnitWords.time(unit).isPresent() || UnitWords.clock(unit).isPresent();
    }

    /** Whether the user means this column by a header or a letter. */
    boolean isCalled(String given) {
        return Stream.of(name, cell.text()).anyMatch(text -> CellText.key(text).equals(CellText.key(given)))
                || cell.letter().equals(given);
    }

    /** Returns the flag that leaves this column out. */
    String ignoreFlag() {
        return "--ignore " + cell.letter();
    }

    String label() {
        return cell.isEmpty() ? cell.letter() + " (no header)" : CellText.quote(cell.text());
    }
}
