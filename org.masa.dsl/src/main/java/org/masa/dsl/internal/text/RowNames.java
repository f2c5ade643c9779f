package org.masa.dsl.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.solver.Line;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceRange;

/** Leads from the workplaces of a row, as a line lists and names them, back to what a file writes. */
public final class RowNames {
    private static final Pattern IN_ROW = Pattern.compile("(?s)(.+)-([1-9]\\d{0,8})");

    private RowNames() {}

    /** Returns one workplace for each declaration: of a row, the first. */
    public static List<Workplace> asDeclared(Line line) {
        return line.workplaces().stream()
                .filter(workplace -> workplace
                        .row()
                        .map(row -> row.nameOf(1).equals(workplace.name()))
                        .orElse(true))
                .toList();
    }

    /** Returns {@code S 2} for {@code S-2}, whether or not there is such a row. */
    public static Optional<WorkplaceRange> split(String name) {
        Matcher inRow = IN_ROW.matcher(name);
        return inRow.matches()
                ? Optional.of(WorkplaceRange.of(inRow.group(1), Integer.parseInt(inRow.group(2))))
                : Optional.empty();
    }
}
