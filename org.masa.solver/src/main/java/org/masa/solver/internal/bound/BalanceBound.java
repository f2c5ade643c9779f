package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.LongestPaths;

/** The quick bound with which every method starts on a line with free tasks. It holds over all assignments. */
public final class BalanceBound {
    private final BalanceModel line;
    private final Crew agents;
    /** By activity, the modes that some workplace can hold. */
    private final List<Mode[]> usable;

    private BalanceBound(BalanceModel line, Crew agents) {
        this.line = line;
        this.agents = agents;
        usable = usableModes(line, agents);
    }

    /** {@link CrewBounds#IMPOSSIBLE} where it shows that there is no solution at all. */
    public static long of(BalanceModel line, Crew agents) {
        return line.groups().isContradictory() ? CrewBounds.IMPOSSIBLE : new BalanceBound(line, agents).bound();
    }

    /** By activity, the modes for which some workplace that it can go to may have the agents. */
    public static List<Mode[]> usableModes(BalanceModel line, Crew agents) {
        Map<Demand, BitSet> hosts = new HashMap<>();
        List<Mode[]> usable = new ArrayList<>();
        for (int activity = 0; activity < line.activityCount(); activity++) {
            BitSet workplaces = line.groups().workplaces(line.groups().of(activity));
            List<Mode> modes = new ArrayList<>();
            for (Mode mode : line.modes(activity)) {
                if (mode.fitsIn(agents)
                        && hosts.computeIfAbsent(mode.demand(), demand -> hostsOf(line, demand))
                                .intersects(workplaces)) {
                    modes.add(mode);
                }
            }
            usable.add(modes.toArray(new Mode[0]));
        }
        return usable;
    }

    private static BitSet hostsOf(BalanceModel line, Demand demand) {
        BitSet hosts = new BitSet();
        for (int index = 0; index < line.workplaceCount(); index++) {
            hosts.set(index, line.crewLimits(index).admit(demand));
        }
        return hosts;
    }

    private long bound() {
        if (usable.stream().anyMatch(modes -> modes.length == 0)) {
            return CrewBounds.IMPOSSIBLE;
        }
        long bound = Math.max(longestChain(), new Workload(usable, line.placeable(agents)).bound());
        return bound == CrewBounds.IMPOSSIBLE ? bound : WorkWindows.leastCycleTime(line, agents, bound);
    }

    /** Within a group, all lags hold. */
    private long longestChain() {
        List<Lag> lags = new ArrayList<>();
        for (Lag lag : line.lags()) {
            if (lag.from() == line.origin()
                    || lag.to() == line.origin()
                    || line.groups().of(WorkplaceModel.taskOf(lag.from()))
                            == line.groups().of(WorkplaceModel.taskOf(lag.to()))) {
                lags.add(lag);
            }
        }
        for (int activity = 0; activity < usable.size(); activity++) {
            long shortest = Long.MAX_VALUE;
            long longest = 0;
            for (Mode mode : usable.get(activity)) {
                shortest = Math.min(shortest, mode.shortest());
                longest = Math.max(longest, mode.longest());
            }
            lags.add(new Lag(line.origin(), WorkplaceModel.start(activity), 0, null));
            lags.add(new Lag(WorkplaceModel.start(activity), WorkplaceModel.end(activity), shortest, null));
            lags.add(new Lag(WorkplaceModel.end(activity), WorkplaceModel.start(activity), -longest, null));
        }
        LongestPaths.Tree earliest = new LongestPaths(line.origin() + 1, lags).from(line.origin());
        return earliest.cycle().isEmpty()
                ? IntStream.range(0, line.origin())
                        .mapToLong(earliest::length)
                        .max()
                        .orElse(0)
                : CrewBounds.IMPOSSIBLE;
    }
}
