package org.masa.solver.internal.bound;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * Which of the types that a workplace could use may stand there. A bound from these alone says nothing of the others.
 *
 * @param present enough of each such type for any one task
 * @param absent those that a count or a crew limit of 0 keeps out
 */
public record Presence(Crew present, BitSet absent) {
    public static Presence of(WorkplaceModel workplace, Crew agents) {
        return of(
                workplace.largestDemand(),
                type -> agents.has(type) && workplace.crewLimits().max().has(type));
    }

    /** Of the types that the line could use, which may stand in any of its workplaces. */
    public static Presence of(BalanceModel line) {
        return of(
                line.largestDemand(),
                type -> line.agents().has(type)
                        && IntStream.range(0, line.workplaceCount())
                                .anyMatch(workplace ->
                                        line.crewLimits(workplace).max().has(type)));
    }

    private static Presence of(Crew largestDemand, IntPredicate mayStand) {
        int[] present = largestDemand.toArray();
        BitSet absent = new BitSet();
        for (int type = 0; type < present.length; type++) {
            if (present[type] > 0 && !mayStand.test(type)) {
                present[type] = 0;
                absent.set(type);
            }
        }
        return new Presence(Crew.of(present), absent);
    }
}
