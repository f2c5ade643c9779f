package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Line;
import org.masa.solver.PlannedTask;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.internal.check.SafetyDistances;
import org.masa.solver.internal.check.Schedule;

/**
 * Tasks of which no two may overlap take at least the sum of their shortest times, after the least of their heads and
 * before the least of their tails. Looks for such tasks that fill the whole cycle.
 */
final class CrowdedSpotProof {
    private final RuleBounds bounds;
    private final Schedule schedule;
    private final long cycleTime;

    /** With each task given to its type of least keep-out: what is too near then is too near in every plan. */
    private final SafetyDistances leastDistances;

    CrowdedSpotProof(Line line, Map<String, AgentType> types, RuleBounds bounds, long cycleTime) {
        this.bounds = bounds;
        this.cycleTime = cycleTime;
        schedule = bounds.schedule();
        Optional<Clearance> clearance = line.clearanceOf(schedule.workplace());
        Comparator<String> byReach = Comparator.comparing(
                type -> SafetyDistances.reachOf(clearance, types.get(type)).metres());
        List<PlannedTask> retyped = new ArrayList<>();
        for (int number = 0; number < schedule.size(); number++) {
            PlannedTask task = schedule.task(number);
            String type =
                    bounds.skills(number).stream().map(Skill::type).min(byReach).orElseThrow();
            retyped.add(new PlannedTask(task.name(), type, task.agent(), task.start(), task.end(), 0));
        }
        leastDistances = new SafetyDistances(clearance, types, new Schedule(schedule.workplace(), retyped));
    }

    Optional<Limit> find(List<String> criticalChain) {
        List<List<String>> spots = runsTooNear(criticalChain);
        for (Rule rule : schedule.workplace().rules()) {
            if (rule instanceof Rule.Apart apart) {
                spots.add(apart.tasks());
            }
        }
        return spots.stream().flatMap(spot -> prove(spot).stream()).findFirst();
    }

    /** Splits the chain into runs of tasks that are all too near each other. */
    private List<List<String>> runsTooNear(List<String> chain) {
        List<List<String>> runs = new ArrayList<>();
        int[] tasks = chain.stream().mapToInt(schedule::numberOf).toArray();
        int first = 0;
        for (int next = 0; next < tasks.length; next++) {
            int joins = next;
            while (joins > first && alwaysTooNear(tasks[joins - 1], tasks[next])) {
                joins--;
            }
            if (joins > first) {
                runs.add(chain.subList(first, next));
                first = joins;
            }
        }
        runs.add(chain.subList(first, tasks.length));
        return runs;
    }

    private boolean alwaysTooNear(int a, int b) {
        return leastDistances.affects(a) && leastDistances.affects(b) && leastDistances.tooNear(a, b);
    }

    private Optional<Limit> prove(List<String> spot) {
        LeastWork workload = new LeastWork();
        List<String> tasks = new ArrayList<>();
        for (int task : schedule.numbersOf(spot)) {
            workload.add(bounds, task);
            tasks.add(schedule.task(task).name());
        }
        return workload.work() > 0 && workload.agentsNeeded(cycleTime - 1) > 1
                ? Optional.of(new Limit.CrowdedSpot(schedule.workplace().name(), tasks, workload.work(), true))
                : Optional.empty();
    }
}
