package org.masa.solver.internal.analysis;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Skill;
import org.masa.solver.internal.check.Schedule;

/** Describes where the bottleneck's critical chain spends its time in one plan. It proves nothing. */
final class Observation {
    /** A faster type is worth naming if it would save this share of the cycle. */
    private static final double NOTABLE_SAVING = 0.1;

    /** Tasks of the chain, and a time that they add up to. */
    private static final class Tally {
        private final Set<String> tasks = new LinkedHashSet<>();
        private long time;

        /** Counts a task once, and returns the time that this added. */
        long add(PlannedTask task, long millis) {
            long added = tasks.add(task.name()) ? millis : 0;
            time += added;
            return added;
        }

        List<String> tasks() {
            return List.copyOf(tasks);
        }
    }

    private final String workplace;
    private final List<String> chain;
    private final long cycleTime;
    private final Tally forRoom = new Tally();
    private final Map<String, Tally> forAgent = new TreeMap<>();
    private final Map<String, Tally> savings = new TreeMap<>();
    private long queueing;

    Observation(RuleBounds bounds, WorkplaceAnalysis analysis, long cycleTime) {
        this.cycleTime = cycleTime;
        Schedule schedule = bounds.schedule();
        workplace = schedule.workplace().name();
        chain = analysis.criticalChain();
        for (String name : chain) {
            PlannedTask task = schedule.task(schedule.numberOf(name));
            Hold hold = analysis.holds().get(name);
            if (hold != null && !hold.cause().isRule()) {
                PlannedTask before = schedule.task(schedule.numberOf(hold.task().orElseThrow()));
                Tally tally = hold.cause() == Cause.AGENT ? tallyOf(forAgent, task.type()) : forRoom;
                queueing += tally.add(before, duration(before)) + tally.add(task, duration(task));
            }
            for (Skill skill : bounds.skills(schedule.numberOf(name))) {
                if (!skill.type().equals(task.type()) && skill.shortest() < duration(task)) {
                    tallyOf(savings, skill.type()).add(task, duration(task) - skill.shortest());
                }
            }
        }
    }

    /** Names what the chain queues for the longest, unless its rules take longer still. */
    Limit limit(Line line, Plan plan) {
        long ruled = Math.max(0, cycleTime - queueing);
        Optional<Map.Entry<String, Tally>> busy = largest(forAgent.entrySet().stream(), Math.max(ruled, forRoom.time));
        if (busy.isPresent()) {
            Tally tally = busy.get().getValue();
            return new Limit.BusyType(workplace, busy.get().getKey(), tally.tasks(), tally.time);
        }
        if (forRoom.time > ruled) {
            return new Limit.CrowdedSpot(workplace, forRoom.tasks(), forRoom.time, false);
        }
        Set<String> allPlaced = line.types().stream()
                .filter(type -> plan.placed(type.name()) == type.count())
                .map(AgentType::name)
                .collect(Collectors.toSet());
        return largest(savings.entrySet().stream().filter(entry -> allPlaced.contains(entry.getKey())), (long)
                        (NOTABLE_SAVING * (double) cycleTime))
                .<Limit>map(entry -> new Limit.FasterType(
                        workplace, entry.getKey(), entry.getValue().tasks(), entry.getValue().time))
                .orElse(new Limit.Chain(workplace, chain, false));
    }

    private static Optional<Map.Entry<String, Tally>> largest(Stream<Map.Entry<String, Tally>> tallies, long above) {
        return tallies.filter(entry -> entry.getValue().time > above)
                .max(Comparator.comparingLong(entry -> entry.getValue().time));
    }

    private static Tally tallyOf(Map<String, Tally> tallies, String type) {
        return tallies.computeIfAbsent(type, key -> new Tally());
    }

    private static long duration(PlannedTask task) {
        return task.end() - task.start();
    }
}
