package org.masa.solver;

import java.util.Optional;

/**
 * Limits on how many agents are placed on a workplace.
 *
 * @param type the type that is counted; without one, all agents together
 * @param min the fewest
 * @param max the most
 * @param origin the statement that sets it
 */
public record CrewLimit(Optional<String> type, int min, int max, Origin origin) {
    /** Checks the range. */
    public CrewLimit {
        Checks.count("A crew limit", min);
        Checks.count("A crew limit", max);
        Checks.ordered("A crew limit", min, max);
    }
}
