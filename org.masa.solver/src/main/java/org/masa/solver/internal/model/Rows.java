package org.masa.solver.internal.model;

import java.util.HashSet;
import java.util.Set;
import org.masa.solver.Line;
import org.masa.solver.Row;
import org.masa.solver.internal.Limits;

/** How far the searches may lengthen a row when they vary a line. */
public final class Rows {
    private Rows() {}

    /** So many more workplaces keep the line within its limit, and take no name that is in use. */
    public static int room(Line line, Row row) {
        Set<String> taken = new HashSet<>();
        line.workplaces().forEach(workplace -> taken.add(workplace.name()));
        line.rows().forEach(other -> taken.add(other.name()));
        int room = 0;
        while (line.workplaces().size() + room < Limits.WORKPLACES
                && !taken.contains(row.nameOf(row.count() + room + 1))) {
            room++;
        }
        return room;
    }
}
