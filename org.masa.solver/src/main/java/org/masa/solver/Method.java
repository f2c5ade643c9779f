package org.masa.solver;

import java.util.Locale;

/** A way to search. */
public enum Method {
    /** The fastest way to a proven plan; complete. */
    AUTO,
    /** Zhang and Shah's multi-abstraction search. */
    MASA,
    /** The best of the five best placements by load. */
    A_MILP,
    /** Hill climbing from a random placement. */
    HC_R,
    /** Hill climbing from the best placement by load. */
    HC_S,
    /** The whole line as one CP-SAT model; complete. */
    DIRECT;

    /** Returns the name that the command line and the JSON use, such as {@code a-milp}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
