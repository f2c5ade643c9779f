package org.masa.importer.internal.task;

import org.jspecify.annotations.Nullable;
import org.masa.importer.internal.sheet.Row;

/**
 * A row that stands for a task. Its row number alone identifies it, which spares hashing all its cells.
 *
 * @param workplace from 0, in the order in which the table first names them; 0 if it names none
 * @param name as the table has it, and so perhaps not unique
 */
record TableTask(int workplace, String name, Row row) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TableTask task && row.number() == task.row.number();
    }

    @Override
    public int hashCode() {
        return row.number();
    }
}
