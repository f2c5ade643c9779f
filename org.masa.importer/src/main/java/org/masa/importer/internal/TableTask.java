package org.masa.importer.internal;

import org.jspecify.annotations.Nullable;

/**
 * A row that stands for a task. Its row number alone identifies it, which spares hashing all its cells.
 *
 * @param workplace the place of its workplace in the line, from 0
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
