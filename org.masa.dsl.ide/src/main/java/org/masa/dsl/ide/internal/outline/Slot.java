package org.masa.dsl.ide.internal.outline;

/** What the grammar wants next. */
public enum Slot {
    /** The name that the statement declares. */
    NEW_NAME,
    TYPE,
    TASK,
    /** The operand of {@code unit}. */
    TIME_UNIT,
    /** {@code start} or {@code end}. */
    POINT,
    COMPARISON,
    /** A number, or punctuation that must follow. */
    VALUE,
    /** A unit, or what {@link #FREE} allows. */
    AFTER_NUMBER,
    /** Another part of the statement, or the next statement. */
    FREE
}
