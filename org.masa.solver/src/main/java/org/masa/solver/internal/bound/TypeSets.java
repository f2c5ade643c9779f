package org.masa.solver.internal.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;

/** Sets of types whose work is worth adding up. */
public final class TypeSets {
    /** Each set costs a pass over the line. */
    private static final int MOST = 64;

    private TypeSets() {}

    /** From the types that may have a part in each task, the smallest sets first. Tools also count by themselves. */
    public static List<BitSet> toTry(List<BitSet> ofTasks, Crew labour) {
        BitSet all = union(ofTasks);
        Stream<BitSet> some = Stream.concat(
                        ofTasks.stream().flatMap(types -> parts(types, labour)),
                        all.stream().mapToObj(TypeSets::only))
                .distinct()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .limit(MOST);
        return Stream.concat(some, parts(all, labour)).distinct().toList();
    }

    private static Stream<BitSet> parts(BitSet types, Crew labour) {
        return Stream.of(filter(types, labour::has), filter(types, type -> !labour.has(type)), types)
                .filter(part -> !part.isEmpty());
    }

    static BitSet only(int type) {
        BitSet only = new BitSet();
        only.set(type);
        return only;
    }

    static BitSet filter(BitSet types, IntPredicate kept) {
        return types.stream().filter(kept).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    static BitSet union(List<BitSet> sets) {
        return sets.stream().collect(BitSet::new, BitSet::or, BitSet::or);
    }

    /** Those that have a part in any of these modes. */
    public static BitSet of(Mode[] modes) {
        BitSet types = new BitSet();
        for (Mode mode : modes) {
            for (int kind = 0; kind < mode.demand().kinds(); kind++) {
                types.set(mode.demand().type(kind));
            }
        }
        return types;
    }

    /** The least that agents of these types work on a task, whichever of its modes is chosen. */
    static long work(Mode[] modes, BitSet types) {
        long least = modes.length == 0 ? 0 : Long.MAX_VALUE;
        for (Mode mode : modes) {
            least = Math.min(least, count(mode.demand(), types) * mode.shortest());
        }
        return least;
    }

    /** The fewest agents of these types that a task takes, whichever of its modes is chosen. */
    public static long fewest(Mode[] modes, BitSet types) {
        return Arrays.stream(modes)
                .mapToLong(mode -> count(mode.demand(), types))
                .min()
                .orElse(0);
    }

    static long count(Demand demand, BitSet types) {
        long count = 0;
        for (int kind = 0; kind < demand.kinds(); kind++) {
            count += types.get(demand.type(kind)) ? demand.count(kind) : 0;
        }
        return count;
    }

    /** The most agents of these types that crew limits allow, out of the given ones. */
    static long most(Crew agents, BitSet types, CrewLimits limits) {
        long labour = 0;
        long tools = 0;
        for (int type = types.nextSetBit(0); type >= 0; type = types.nextSetBit(type + 1)) {
            long allowed = Math.min(agents.get(type), limits.max().get(type));
            labour += limits.counted().has(type) ? allowed : 0;
            tools += limits.counted().has(type) ? 0 : allowed;
        }
        return Math.min(labour, limits.maxSize()) + tools;
    }
}
