package org.masa.dsl.internal.formatting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.masa.dsl.internal.text.RowNames;
import org.masa.solver.Line;
import org.masa.solver.On;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceRange;

/** Names workplaces as a file must: {@code S 2} for {@code S-2}, and after {@code on} none past the end of a row. */
final class PlaceNames {
    private final Map<String, Integer> rowLengths = new HashMap<>();
    private final Set<String> alone = new HashSet<>();

    PlaceNames(Line line) {
        line.rows().forEach(row -> rowLengths.put(row.name(), row.count()));
        for (Workplace workplace : line.workplaces()) {
            if (workplace.row().isEmpty()) {
                alone.add(workplace.name());
            }
        }
    }

    /** Takes the name that plans use. */
    WorkplaceRange of(String workplace) {
        return RowNames.split(workplace)
                .filter(unused -> !alone.contains(workplace) && !rowLengths.containsKey(workplace))
                .orElse(WorkplaceRange.of(workplace));
    }

    /** Where no workplace is left, the ranges stay as they are, and the file says what is wrong with them. */
    List<WorkplaceRange> of(On on) {
        List<WorkplaceRange> existing = new ArrayList<>();
        for (WorkplaceRange given : on.workplaces()) {
            WorkplaceRange range = given.isWhole() ? of(given.name()) : given;
            int length = rowLengths.getOrDefault(range.name(), 1);
            if (range.isWhole()) {
                existing.add(range);
            } else if (range.first() <= length) {
                existing.add(new WorkplaceRange(range.name(), range.first(), Math.min(range.last(), length)));
            }
        }
        return existing.isEmpty() ? on.workplaces() : existing;
    }
}
