package org.masa.solver;

import org.masa.solver.internal.Limits;

/**
 * Alike workplaces that follow each other. Those of the row {@code S} are named {@code S-1}, {@code S-2} and so on.
 *
 * @param name differs from that of every workplace and every other row
 * @param count how many workplaces it has, at least 1
 * @param origin the statement that sets the count; its text ends with that number
 */
public record Row(String name, int count, Origin origin) {
    /** Checks the name and the count. */
    public Row {
        Checks.name("a row of workplaces", name);
        Checks.require(
                count >= 1 && count <= Limits.WORKPLACES,
                "The count of '%s' is %d; use 1 to %d.",
                name,
                count,
                Limits.WORKPLACES);
    }

    /** Returns the name of one of its workplaces, counted from 1. */
    public String nameOf(int number) {
        return name + "-" + number;
    }
}
