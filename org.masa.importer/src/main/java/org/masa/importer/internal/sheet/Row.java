package org.masa.importer.internal.sheet;

import java.util.List;
import java.util.SortedMap;

/**
 * One row of a table.
 *
 * @param number from 1, as a spreadsheet counts
 * @param cells by column; empty ones may be missing
 */
public record Row(int number, SortedMap<Integer, Cell> cells) {
    public Cell cell(int column) {
        Cell cell = cells.get(column);
        return cell == null ? Cell.ofText(number, column, "") : cell;
    }

    public Cell cell(Heading heading) {
        return cell(heading.column());
    }

    public boolean isEmpty() {
        return cells.values().stream().allMatch(Cell::isEmpty);
    }

    /** Returns the cells that hold something, a merged one once. */
    public List<Cell> filled() {
        return cells.values().stream()
                .filter(cell -> !cell.isEmpty() && !cell.spilled())
                .toList();
    }
}
