package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.LongestPaths;

/**
 * What follows what in one workplace of a plan: the lags of its rules, and a lag without a rule between two tasks that
 * take turns, as rivals or for an agent. Any times that keep these lags are a valid schedule for the same agents.
 */
public final class PrecedenceGraph {
    private final Roster roster;
    private final WorkplaceModel workplace;
    private final List<Lag> lags;

    public PrecedenceGraph(Roster roster) {
        this(roster, true);
    }

    /** Without rivals, it is the graph of a workplace that has no safety distance and no {@code apart}. */
    PrecedenceGraph(Roster roster, boolean withRivals) {
        this(roster, new ArrayList<>(roster.workplace().lags()));
        addTurns(withRivals, roster.schedule().tasksByStart(), task -> roster.duration(task) > 0);
    }

    /** For other durations, with which other tasks may need a turn. */
    PrecedenceGraph(Roster roster, int[] turnOrder, IntPredicate hasTurn) {
        this(roster, new ArrayList<>(roster.workplace().lags()));
        addTurns(true, turnOrder, hasTurn);
    }

    /** Shares the list. */
    PrecedenceGraph(Roster roster, List<Lag> lags) {
        this.roster = roster;
        workplace = roster.workplace();
        this.lags = lags;
    }

    Roster roster() {
        return roster;
    }

    List<Lag> lags() {
        return lags;
    }

    /**
     * Moves every task as early as it can be, and stretches one only where a lag needs it. A task that took no time
     * has no turn, so it still takes none.
     */
    public Optional<Schedule> leftShift() {
        long[] shortest = new long[workplace.taskCount()];
        long[] longest = new long[shortest.length];
        for (int task = 0; task < shortest.length; task++) {
            Mode mode = roster.schedule().mode(task);
            shortest[task] = mode.shortest();
            longest[task] = roster.duration(task) > 0 ? mode.longest() : 0;
        }
        return earliest(shortest, longest);
    }

    /** The earliest schedule in which each task takes a time in the given range; none if the lags cannot all hold. */
    public Optional<Schedule> earliest(long[] shortest, long[] longest) {
        LongestPaths.Tree earliest = paths(shortest, longest);
        if (!earliest.cycle().isEmpty()) {
            return Optional.empty();
        }
        long[] starts = new long[shortest.length];
        long[] ends = new long[shortest.length];
        for (int task = 0; task < ends.length; task++) {
            ends[task] = earliest.length(WorkplaceModel.end(task));
            starts[task] = ends[task] - shortest[task];
        }
        for (Lag lag : lags) {
            if (lag.from() < workplace.origin() && !workplace.isEnd(lag.from())) {
                int task = WorkplaceModel.taskOf(lag.from());
                starts[task] = Math.min(starts[task], earliest.length(lag.to()) - lag.min());
            }
        }
        return Optional.of(new Schedule(workplace, roster.modes(), starts, ends));
    }

    /** How much later each task may start, with all durations kept, before the cycle overruns or a deadline breaks. */
    public long[] slack(long cycleTime) {
        long[] durations = new long[workplace.taskCount()];
        int cycleEnd = workplace.pointCount();
        List<Lag> reversed = new ArrayList<>(List.of(new Lag(cycleEnd, workplace.origin(), cycleTime, null)));
        for (int task = 0; task < durations.length; task++) {
            durations[task] = roster.duration(task);
            reversed.add(new Lag(cycleEnd, WorkplaceModel.end(task), 0, null));
        }
        for (Lag lag : withTimes(durations, durations)) {
            reversed.add(new Lag(lag.to(), lag.from(), lag.min(), lag.rule()));
        }
        LongestPaths.Tree tails = new LongestPaths(cycleEnd + 1, reversed).from(cycleEnd);
        long[] slack = new long[durations.length];
        for (int task = 0; task < slack.length; task++) {
            slack[task] = cycleTime
                    - tails.length(WorkplaceModel.end(task))
                    - roster.schedule().end(task);
        }
        return slack;
    }

    LongestPaths.Tree paths(long[] shortest, long[] longest) {
        return new LongestPaths(workplace.pointCount(), withTimes(shortest, longest)).from(workplace.origin());
    }

    List<Lag> withTimes(long[] shortest, long[] longest) {
        List<Lag> all = new ArrayList<>(lags);
        for (int task = 0; task < shortest.length; task++) {
            all.add(new Lag(workplace.origin(), WorkplaceModel.start(task), 0, null));
            all.add(new Lag(WorkplaceModel.start(task), WorkplaceModel.end(task), shortest[task], null));
            all.add(new Lag(WorkplaceModel.end(task), WorkplaceModel.start(task), -longest[task], null));
        }
        return all;
    }

    private void addTurns(boolean withRivals, int[] byStart, IntPredicate hasTurn) {
        Map<Integer, Integer> lastOfAgent = new HashMap<>();
        int[] rank = new int[byStart.length];
        // For each task that has had its turn, the ranks of all that come before it.
        BitSet[] before = new BitSet[byStart.length];
        for (int i = 0; i < byStart.length; i++) {
            int task = byStart[i];
            rank[task] = i;
            if (!hasTurn.test(task)) {
                continue;
            }
            BitSet ofSameAgent = new BitSet();
            for (int agent : roster.agents(task)) {
                Integer previous = lastOfAgent.put(agent, task);
                if (previous != null) {
                    ofSameAgent.set(rank[previous]);
                }
            }
            // Turns that follow from others are left out, or a crowd would need a lag for every pair.
            BitSet implied = new BitSet();
            boolean seeksRivals = withRivals && roster.separations().mayHaveRivals(task);
            int other = i;
            while ((other = seeksRivals ? implied.previousClearBit(other - 1) : ofSameAgent.previousSetBit(other - 1))
                    >= 0) {
                int earlier = byStart[other];
                if (!implied.get(other)
                        && before[earlier] != null
                        && (ofSameAgent.get(other) || roster.areRivals(earlier, task))) {
                    lags.add(new Lag(WorkplaceModel.end(earlier), WorkplaceModel.start(task), 0, null));
                    implied.or(before[earlier]);
                    implied.set(other);
                }
            }
            before[task] = implied;
        }
    }
}
