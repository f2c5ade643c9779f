package org.masa.solver.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.search.Goal;

/**
 * Types of agent that nothing in the line tells apart.
 *
 * @param count of all these types together
 * @param times of each job; {@link #CANNOT} where they lack a skill
 * @param workplaces those in which one of them may be the whole crew
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Kind(List<Integer> types, int count, long price, long[] times, BitSet workplaces) {
    /** Longer than any cycle time, and safe to add to one. */
    static final long CANNOT = Long.MAX_VALUE / 4;

    /** Leaves out the types that have no agents, or no place. */
    static List<Kind> of(BalanceModel line, Goal goal) {
        List<Kind> kinds = new ArrayList<>();
        Crew nobody = Crew.of(new int[line.typeCount()]);
        for (int type = 0; type < line.typeCount(); type++) {
            Crew alone = nobody.with(type, 1);
            BitSet workplaces = new BitSet();
            for (int index = 0; index < line.workplaceCount(); index++) {
                CrewLimits limits = line.crewLimits(index);
                workplaces.set(index, limits.counted().has(type) && limits.allow(alone));
            }
            int count = Math.min(goal.agents().get(type), line.workplaceCount());
            if (count > 0 && !workplaces.isEmpty()) {
                merge(new Kind(List.of(type), count, goal.prices().get(type), times(line, type), workplaces), kinds);
            }
        }
        return kinds;
    }

    private static void merge(Kind kind, List<Kind> kinds) {
        for (int index = 0; index < kinds.size(); index++) {
            Kind known = kinds.get(index);
            if (known.price == kind.price
                    && Arrays.equals(known.times, kind.times)
                    && known.workplaces.equals(kind.workplaces)) {
                List<Integer> types = new ArrayList<>(known.types);
                types.addAll(kind.types);
                kinds.set(index, new Kind(types, known.count + kind.count, kind.price, kind.times, kind.workplaces));
                return;
            }
        }
        kinds.add(kind);
    }

    private static long[] times(BalanceModel line, int type) {
        long[] times = new long[line.groups().count()];
        for (int task = 0; task < line.taskCount(); task++) {
            Mode mode = fastest(line, task, type);
            int job = line.groups().of(task);
            times[job] = mode == null ? CANNOT : Math.min(CANNOT, times[job] + mode.shortest());
        }
        return times;
    }

    /** How one agent of a type does a task alone. */
    static @Nullable Mode fastest(BalanceModel line, int task, int type) {
        Mode best = null;
        for (Mode mode : line.modes(task)) {
            if (mode.demand().size() == 1
                    && mode.soleType() == type
                    && (best == null || mode.shortest() < best.shortest())) {
                best = mode;
            }
        }
        return best;
    }
}
