package org.masa.importer.internal;

import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;

/**
 * One row of a table.
 *
 * @param number from 1, as a spreadsheet counts
 * @param cells by column; empty ones may be missing
 */
record Row(int number, SortedMap<Integer, Cell> cells) {
    Cell cell(int column) {
        Cell cell = cells.get(column);
        return cell == null ? Cell.ofText(number, column, "") : cell;
    }

    boolean isEmpty() {
        return cells.values().stream().allMatch(Cell::isEmpty);
    }

    /** Whether this row names the two columns that every task table has. */
    boolean isHeader() {
        Set<Role> roles =
                cells.values().stream().map(cell -> Heading.of(cell).role()).collect(Collectors.toSet());
        return roles.contains(Role.WORKPLACE) && (roles.contains(Role.TASK) || roles.contains(Role.TASK_ID));
    }
}
