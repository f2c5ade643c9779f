package org.masa.cli.internal.importing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The header of a column, such as {@code Robot (min)}.
 *
 * @param name without a unit in brackets
 * @param unit in lower case, or empty
 */
record Heading(Cell cell, Role role, String name, String unit) {
    private static final Pattern BRACKETS = Pattern.compile("(.*)[(\\[] ?(?:in )?([^()\\[\\]]+)[)\\]]");

    static Heading of(Cell cell) {
        String text = cell.text();
        Matcher brackets = BRACKETS.matcher(text);
        if (brackets.matches()) {
            String name = brackets.group(1).strip();
            String unit = Words.key(brackets.group(2));
            if (Role.of(name) != Role.OTHER || Units.isKnown(unit)) {
                return new Heading(cell, Role.of(name), name, unit);
            }
        }
        return new Heading(cell, Role.of(text), text, "");
    }

    int column() {
        return cell.column();
    }

    /** Takes the unit from the header above, as in "Time (min)" over "Robot" and "Fitter". */
    Heading under(Heading group) {
        return unit.isEmpty() ? new Heading(cell, role, name, group.unit) : this;
    }

    boolean hasTimeUnit() {
        return Units.time(unit).isPresent() || Units.clock(unit).isPresent();
    }

    /** Whether the user means this column by a header or a letter. */
    boolean isCalled(String given) {
        return Stream.of(name, cell.text()).anyMatch(text -> Words.key(text).equals(Words.key(given)))
                || cell.letter().equals(given);
    }

    /** Returns the flag that leaves this column out. */
    String ignoreFlag() {
        return "--ignore " + cell.letter();
    }

    String label() {
        return cell.isEmpty() ? cell.letter() + " (no header)" : Words.quote(cell.text());
    }
}
