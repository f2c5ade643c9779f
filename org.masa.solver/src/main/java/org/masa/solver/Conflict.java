package org.masa.solver;

import java.util.List;

/**
 * Statements that cannot hold together.
 *
 * @param statements in source order
 * @param minimal whether it is proven that a plan exists for the rest as soon as any one of them is dropped
 */
public record Conflict(List<Origin> statements, boolean minimal) {
    /** Copies the list. */
    public Conflict {
        statements = List.copyOf(statements);
    }
}
