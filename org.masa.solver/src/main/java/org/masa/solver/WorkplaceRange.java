package org.masa.solver;

/**
 * A workplace, or some workplaces of a row. Numbers past the end of the row name nothing, since rows can be shortened.
 *
 * @param name of a workplace or of a row
 * @param first the number in the row, from 1
 * @param last likewise; {@link Integer#MAX_VALUE} for all
 */
public record WorkplaceRange(String name, int first, int last) {
    /** Checks the numbers. */
    public WorkplaceRange {
        Checks.require(first >= 1, "The workplaces of '%s' count from 1, not from %d.", name, first);
        Checks.ordered("A range of '" + name + "'", first, last);
    }

    /** Returns one workplace, or all of a row. */
    public static WorkplaceRange of(String name) {
        return new WorkplaceRange(name, 1, Integer.MAX_VALUE);
    }

    /** Returns one workplace of a row. */
    public static WorkplaceRange of(String row, int number) {
        return new WorkplaceRange(row, number, number);
    }

    /** Returns whether it names a workplace, or a whole row, without numbers. */
    public boolean isWhole() {
        return first == 1 && last == Integer.MAX_VALUE;
    }
}
