package org.masa.solver.internal.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.TemporalNetwork;

/**
 * The quick bounds of a line with free tasks, which hold over all assignments: one number with which every method starts,
 * and the witnesses that validators and reports put into words. {@link Clusters} lets those of one workplace hold too.
 */
public final class BalanceBound {
    private final BalanceModel line;
    private final List<Mode[]> usable;

    /** For any counts and crew limits. */
    public BalanceBound(BalanceModel line) {
        this(
                line,
                IntStream.range(0, line.activityCount()).mapToObj(line::modes).toList());
    }

    /** Only the given modes of each activity count. */
    public BalanceBound(BalanceModel line, List<Mode[]> usable) {
        this.line = line;
        this.usable = usable;
    }

    /** {@link CrewBounds#IMPOSSIBLE} where it shows that there is no solution at all. */
    public static long of(BalanceModel line, Crew agents) {
        return line.groups().isContradictory()
                ? CrewBounds.IMPOSSIBLE
                : new BalanceBound(line, usableModes(line, agents)).bound(agents);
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

    private long bound(Crew agents) {
        if (usable.stream().anyMatch(modes -> modes.length == 0)) {
            return CrewBounds.IMPOSSIBLE;
        }
        long bound = Math.max(longestChain(), new Workload(usable, line.placeable(agents)).bound());
        return bound == CrewBounds.IMPOSSIBLE ? bound : WorkWindows.leastCycleTime(line, agents, fitSequences(bound));
    }

    /** The least cycle time from a known bound on in which every chain of orders fits the line. */
    long fitSequences(long bound) {
        Sequences sequences = sequences();
        LongPredicate fits = steps -> sequences.longest(steps * line.step()).workplaces() <= line.workplaceCount();
        long low = bound;
        long high = fits.test(bound) ? bound : line.horizon();
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (fits.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    public Sequences sequences() {
        return new Sequences(line, usable);
    }

    /** Those of single types, of the sets that tasks choose from, and of all; the smallest sets first. */
    public List<Share> shares() {
        if (line.workplaceCount() == 0) {
            return List.of();
        }
        List<BitSet> ofTasks = usable.stream().map(TypeSets::of).distinct().toList();
        return TypeSets.toTry(ofTasks, line.crewLimits(0).counted()).stream()
                .map(this::share)
                .filter(share -> share.work() > 0)
                .toList();
    }

    public Share share(BitSet types) {
        long work =
                usable.stream().mapToLong(modes -> TypeSets.work(modes, types)).sum();
        long room = 0;
        long roomOfOne = 0;
        for (int workplace = 0; workplace < line.workplaceCount(); workplace++) {
            CrewLimits limits = line.crewLimits(workplace);
            long most = TypeSets.most(limits.max(), types, limits);
            room += most;
            roomOfOne = Math.max(roomOfOne, most);
        }
        return new Share(types, work * line.step(), LeastWork.count(line.agents(), types), room, roomOfOne);
    }

    /** Within a group, all lags hold. */
    long longestChain() {
        List<Lag> lags = new ArrayList<>();
        for (Lag lag : line.lags()) {
            if (lag.from() == line.origin()
                    || lag.to() == line.origin()
                    || line.groups().of(WorkplaceModel.taskOf(lag.from()))
                            == line.groups().of(WorkplaceModel.taskOf(lag.to()))) {
                lags.add(lag);
            }
        }
        TemporalNetwork network = new TemporalNetwork(usable.toArray(new Mode[0][]), lags, line.origin() + 1);
        return network.isConsistent() ? network.makespanBound() : CrewBounds.IMPOSSIBLE;
    }
}
