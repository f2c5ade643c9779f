package org.masa.solver;

import java.util.List;

/**
 * The workplaces to which a free task may go.
 *
 * @param workplaces at least one
 * @param origin the part that says so
 */
public record On(List<WorkplaceRange> workplaces, Origin origin) {
    /** Copies the list. */
    public On {
        workplaces = List.copyOf(workplaces);
        Checks.require(!workplaces.isEmpty(), "An 'on' names no workplace.");
    }
}
