package org.masa.solver;

/** Which times a plan may give to tasks that have a range. */
public enum Durations {
    /** Any time in the range. */
    RANGE,
    /** The expected time. */
    EXPECTED,
    /** The longest time. */
    LONGEST
}
