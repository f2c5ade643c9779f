package org.masa.solver.internal.analysis;

/** Why one task has to follow another, the most telling reason first. */
public enum Cause {
    /** An {@code order}, with its least wait. */
    ORDER,
    /** A {@code require}. */
    REQUIRE,
    /** The greatest wait of an {@code order}: the task must not end too long before a later one starts. */
    LONGEST_WAIT,
    /** The same agent does both. */
    AGENT,
    /** An {@code apart}. */
    APART,
    /** A clearance or a keep-out. */
    DISTANCE;

    /** Returns whether the order of the two tasks is the same in every plan. */
    boolean isRule() {
        return this == ORDER || this == REQUIRE || this == LONGEST_WAIT;
    }
}
