package org.masa.solver.internal.model;

import org.masa.solver.Origin;

/**
 * The workplace of {@code to} is at least {@code min} after that of {@code from}. An upper bound is a spacing in the
 * other direction with a negative minimum.
 *
 * @param from an activity or a group; {@link #LINE_START} for the place before the first workplace
 * @param origin the statement that asks for it
 */
public record Spacing(int from, int to, int min, Origin origin) {
    /** As the index of a workplace, it is -1 too. */
    public static final int LINE_START = -1;
}
