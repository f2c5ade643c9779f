package org.masa.solver.internal.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Groups;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Spacing;
import org.masa.solver.internal.model.Windows;

/**
 * Narrows the windows of the groups for a cycle time: a group and all that must be no later than it need enough
 * workplaces up to its own to hold their labour, and likewise from the end of the line.
 */
public final class WorkWindows {
    /** Finding all that comes before each group takes a bit for each pair. */
    private static final int MOST_GROUPS = 8_000;

    private final Groups groups;
    /** By workplace, the most agents that it can have. */
    private final long[] sizes;

    private final long labour;
    private final long[] own;
    private final long[] before;
    private final long[] after;
    private final MoveBound moves;

    /** The groups must not be contradictory. */
    public WorkWindows(BalanceModel line, Crew agents) {
        groups = line.groups();
        sizes = new long[line.workplaceCount()];
        Arrays.setAll(sizes, index -> line.room(index, agents));
        labour = sizes.length == 0 ? 0 : line.crewLimits(0).sizeOf(agents);
        own = new long[groups.count()];
        List<Mode[]> usable = BalanceBound.usableModes(line, agents);
        long[] leastLabour = new long[usable.size()];
        for (int activity = 0; activity < usable.size(); activity++) {
            long least = Long.MAX_VALUE;
            for (Mode mode : usable.get(activity)) {
                least = Math.min(least, line.crewLimits(0).sizeOf(mode.demand()) * mode.shortest());
            }
            leastLabour[activity] = least == Long.MAX_VALUE ? 0 : least;
            own[groups.of(activity)] += leastLabour[activity];
        }
        moves = new MoveBound(line, leastLabour);
        before = closure(true);
        after = closure(false);
    }

    /** The least cycle time from a known bound on that leaves every group a workplace. */
    static long leastCycleTime(BalanceModel line, Crew agents, long bound) {
        WorkWindows windows = new WorkWindows(line, agents);
        long low = bound;
        long high = line.horizon() + 1;
        for (long stride = 0; low < high; stride = Math.min(high, 2 * stride + 1)) {
            long middle = low + Math.min(stride, (high - low) / 2);
            if (windows.narrowed(middle).isPresent()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low > line.horizon() ? CrewBounds.IMPOSSIBLE : low;
    }

    private long[] closure(boolean earlier) {
        long[] work = own.clone();
        BitSet[] reached = new BitSet[own.length];
        for (int i = 0; i < own.length && own.length <= MOST_GROUPS; i++) {
            int group = earlier ? i : own.length - 1 - i;
            reached[group] = new BitSet();
            for (Spacing spacing : earlier ? groups.entering(group) : groups.leaving(group)) {
                int other = earlier ? spacing.from() : spacing.to();
                if (spacing.min() >= 0 && !reached[group].get(other)) {
                    reached[group].or(reached[other]);
                    reached[group].set(other);
                }
            }
            for (int other = reached[group].nextSetBit(0); other >= 0; other = reached[group].nextSetBit(other + 1)) {
                work[group] += own[other];
            }
        }
        return work;
    }

    /** None if that proves the cycle time impossible. */
    public Optional<Windows> narrowed(long cycleTime) {
        long[] upTo = new long[sizes.length + 1];
        for (int index = 0; index < sizes.length; index++) {
            upTo[index + 1] = upTo[index] + sizes[index];
        }
        long all = upTo[sizes.length];
        Windows windows = groups.windows();
        for (int group = 0; group < own.length; group++) {
            long last = firstReaching(upTo, all - agentsFor(after[group], cycleTime) + 1) - 1L;
            windows.narrow(group, firstReaching(upTo, agentsFor(before[group], cycleTime)) - 1, (int) last);
        }
        return windows.settle()
                        && fits(windows, upTo, cycleTime)
                        && moves.allows((index, load) -> agentsFor(load, cycleTime) <= sizes[index])
                ? Optional.of(windows)
                : Optional.empty();
    }

    /** The groups that are kept to the start of the line, to its end or to one workplace must fit there. */
    private boolean fits(Windows windows, long[] upTo, long cycleTime) {
        long[] ending = new long[sizes.length];
        long[] starting = new long[sizes.length];
        long[] only = new long[sizes.length];
        for (int group = 0; group < own.length; group++) {
            ending[windows.last(group)] += own[group];
            starting[windows.first(group)] += own[group];
            only[windows.first(group)] += windows.first(group) == windows.last(group) ? own[group] : 0;
        }
        long early = 0;
        long late = 0;
        for (int index = 0, mirror = sizes.length - 1; mirror >= 0; index++, mirror--) {
            early += ending[index];
            late += starting[mirror];
            if (agentsFor(early, cycleTime) > Math.min(labour, upTo[index + 1])
                    || agentsFor(late, cycleTime) > Math.min(labour, upTo[sizes.length] - upTo[mirror])
                    || agentsFor(only[index], cycleTime) > sizes[index]) {
                return false;
            }
        }
        return true;
    }

    private static long agentsFor(long work, long cycleTime) {
        return cycleTime == 0 ? (work > 0 ? Long.MAX_VALUE / 2 : 0) : (work + cycleTime - 1) / cycleTime;
    }

    /** The first index at which a rising sum has a value; its length if there is none. */
    private static int firstReaching(long[] sums, long value) {
        int low = 0;
        int high = sums.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            low = sums[middle] >= value ? low : middle + 1;
            high = sums[middle] >= value ? middle : high;
        }
        return low;
    }
}
