package org.masa.solver;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;

/**
 * The cycle time with one more and one fewer agent of each type.
 *
 * @param base the line as it is
 * @param variants for each type in order: one fewer (unless its count is 0), then one more
 * @param ending why the search ended
 * @param solveTime the wall time for all of it
 * @param details see {@link #rows} and {@link #moves}
 */
public record WhatIf(Result base, List<Variant> variants, Ending ending, Duration solveTime, Details<WhatIf> details) {
    private record More(List<Variant> rows, List<Variant> moves) {
        static final More NONE = new More(List.of(), List.of());
    }

    /** Copies the list. */
    public WhatIf {
        variants = List.copyOf(variants);
    }

    /** Creates an answer that varies only the types. */
    public WhatIf(Result base, List<Variant> variants, Ending ending, Duration solveTime) {
        this(base, variants, ending, solveTime, Details.none());
    }

    /** Returns for each row of workplaces in order: one fewer (unless it has only one), then one more. */
    public List<Variant> rows() {
        return details.or(More.NONE).rows();
    }

    /** Returns, if any task has a {@link Task#now}, the line with at most 0, 1, 2, 3, 5 and 10 moves as the count. */
    public List<Variant> moves() {
        return details.or(More.NONE).moves();
    }

    /** Returns this answer with other variants of rows and of moves. */
    public WhatIf withRowsAndMoves(List<Variant> rows, List<Variant> moves) {
        More more = new More(List.copyOf(rows), List.copyOf(moves));
        return new WhatIf(
                base,
                variants,
                ending,
                solveTime,
                rows.isEmpty() && moves.isEmpty() ? Details.none() : Details.of(more));
    }

    /**
     * The line with one count changed.
     *
     * @param type the type or the row whose count differs; {@code moves} for a number of moves
     * @param count its count here
     * @param status what is known; optimal and infeasible are proven
     * @param cycleTime of the best checked plan, in milliseconds; present when the status is optimal or feasible
     * @param lowerBound no plan has a shorter cycle time; 0 when the status is infeasible
     */
    public record Variant(String type, int count, Status status, OptionalLong cycleTime, long lowerBound) {}
}
