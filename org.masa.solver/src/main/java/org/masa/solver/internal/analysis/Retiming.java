package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.masa.solver.Origin;
import org.masa.solver.Replay;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.internal.model.Components;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.LongestPaths;

/**
 * One workplace of a plan with other durations, in milliseconds: the same agents and turns, and each task as early as
 * can be. Where the lags cannot all hold, an upper one gives way by just what it must.
 */
public final class Retiming {
    /** A lag that lies on many circles is given up after so many, which bounds the work. */
    private static final int MOST_EASINGS = 8;

    /** Beyond any schedule, and yet a path through thousands of them fits a {@code long}. */
    private static final long GIVEN_UP = -(1L << 48);

    private final Roster roster;
    private final WorkplaceModel workplace;
    private final List<Lag> asked;
    private final List<Lag> kept;
    private final Schedule schedule;

    /** A task is stretched past its shortest time only where a lag needs it. */
    Retiming(Roster roster, long[] shortest, long[] longest) {
        this.roster = roster;
        workplace = roster.workplace();
        asked = new PrecedenceGraph(roster, turnOrder(roster), task -> roster.duration(task) > 0 || longest[task] > 0)
                .lags();
        kept = new ArrayList<>(asked);
        PrecedenceGraph graph = new PrecedenceGraph(roster, kept);
        Map<Integer, Integer> easings = new HashMap<>();
        List<Lag> circle = graph.paths(shortest, longest).cycle();
        while (!circle.isEmpty()) {
            long excess = circle.stream().mapToLong(Lag::min).sum();
            Lag lag =
                    circle.stream().min(Comparator.comparingInt(this::firmness)).orElseThrow();
            int index = kept.indexOf(lag);
            long min = easings.merge(index, 1, Integer::sum) > MOST_EASINGS ? GIVEN_UP : lag.min() - excess;
            kept.set(index, new Lag(lag.from(), lag.to(), min, lag.rule()));
            circle = graph.paths(shortest, longest).cycle();
        }
        schedule = graph.earliest(shortest, longest).orElseThrow();
    }

    public WorkplaceModel workplace() {
        return workplace;
    }

    public Schedule schedule() {
        return schedule;
    }

    /** The lags of the rules and the turns. */
    public List<Lag> asked() {
        return asked;
    }

    /** The same lags, in the same order, as far as the schedule keeps them. */
    public List<Lag> kept() {
        return kept;
    }

    /** The times of the team that does a task. */
    public Skill skill(int task) {
        return workplace.workplace().tasks().get(task).skills().get(roster.skillIndex(task));
    }

    /** The kept lags, with those that say how long each task takes in the schedule. */
    public List<Lag> network() {
        long[] durations = IntStream.range(0, schedule.size())
                .mapToLong(task -> schedule.end(task) - schedule.start(task))
                .toArray();
        return new PrecedenceGraph(roster, kept).withTimes(durations, durations);
    }

    long[] slack(long cycleTime) {
        return new PrecedenceGraph(roster.withSchedule(schedule), kept).slack(cycleTime);
    }

    List<Replay.Breach> breaches() {
        LongestPaths.Tree times = new LongestPaths(workplace.pointCount(), network()).from(workplace.origin());
        Map<Origin, Long> excesses = new LinkedHashMap<>();
        for (Lag lag : asked) {
            long excess = times.length(lag.from()) + lag.min() - times.length(lag.to());
            if (excess > 0) {
                excesses.merge(lag.rule() == null ? Origin.NONE : lag.rule().origin(), excess, Math::max);
            }
        }
        return excesses.entrySet().stream()
                .map(entry -> new Replay.Breach(roster.name(), entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Of the lags on a circle, the least firm gives way. Turns and times form no circle without a rule. */
    private int firmness(Lag lag) {
        Rule rule = lag.rule();
        if (rule == null) {
            return 4;
        }
        if (lag.to() > workplace.origin()) {
            return 3;
        }
        if (!workplace.isCue(lag)) {
            return 0;
        }
        return RuleLag.of(lag, rule, workplace).cause() == Cause.REQUIRE ? 1 : 2;
    }

    /**
     * The tasks by start. One that took no time had no turn, and may now need one: it goes before a task that starts at
     * the same moment, and after those that an order puts before it.
     */
    private static int[] turnOrder(Roster roster) {
        WorkplaceModel workplace = roster.workplace();
        List<List<Integer>> successors = Lists.of(workplace.pointCount());
        for (Lag lag : workplace.lags()) {
            if (workplace.isCue(lag)) {
                successors.get(lag.from()).add(lag.to());
            }
        }
        IntStream.range(0, workplace.taskCount())
                .forEach(task -> successors.get(WorkplaceModel.start(task)).add(WorkplaceModel.end(task)));
        return Arrays.stream(Components.of(successors))
                .flatMapToInt(Arrays::stream)
                .filter(point -> point < workplace.origin() && !workplace.isEnd(point))
                .mapToObj(WorkplaceModel::taskOf)
                .sorted(Comparator.comparingLong(roster.schedule()::start)
                        .thenComparing(task -> roster.duration(task) > 0))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
