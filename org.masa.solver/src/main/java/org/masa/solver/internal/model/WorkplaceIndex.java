package org.masa.solver.internal.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.masa.solver.Line;
import org.masa.solver.On;
import org.masa.solver.Row;
import org.masa.solver.WorkplaceRange;

/** Finds the workplaces that an {@code on} or a {@code now} names. */
final class WorkplaceIndex {
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, Row> rows = new HashMap<>();

    WorkplaceIndex(Line line) {
        line.workplaces().forEach(workplace -> indexes.put(workplace.name(), indexes.size()));
        line.rows().forEach(row -> rows.put(row.name(), row));
    }

    /** One past the last for a workplace that a shorter row has lost. */
    int of(String workplace) {
        return indexes.getOrDefault(workplace, indexes.size());
    }

    BitSet all() {
        BitSet all = new BitSet();
        all.set(0, indexes.size());
        return all;
    }

    BitSet of(On on) {
        BitSet named = new BitSet();
        for (WorkplaceRange range : on.workplaces()) {
            Row row = rows.get(range.name());
            if (row == null) {
                named.set(of(range.name()));
            } else if (range.first() <= row.count()) {
                named.set(of(row.nameOf(range.first())), of(row.nameOf(Math.min(range.last(), row.count()))) + 1);
            }
        }
        named.clear(indexes.size());
        return named;
    }
}
