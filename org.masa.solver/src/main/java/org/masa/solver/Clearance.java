package org.masa.solver;

import java.math.BigDecimal;

/**
 * A safety distance: two tasks that are nearer than this do not overlap in time.
 *
 * @param metres the distance
 * @param origin the statement that sets it
 */
public record Clearance(BigDecimal metres, Origin origin) {
    /** Checks the distance. */
    public Clearance {
        metres = Checks.metres("A safety distance", metres);
        Checks.require(metres.signum() >= 0, "A safety distance is %s m; it cannot be negative.", metres);
    }
}
