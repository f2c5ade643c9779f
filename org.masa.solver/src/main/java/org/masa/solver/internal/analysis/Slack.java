package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.check.Schedule;

/**
 * How much later each task may start without lengthening the cycle, with agents, durations and orders kept and other
 * tasks free to move. A delay passes along a link once it has used up the link's gap, so a task's slack is its shortest
 * path of gaps to the end of the cycle or to a deadline. No gap is negative in a valid plan: Dijkstra's algorithm applies.
 */
public final class Slack {
    private Slack() {}

    /** Returns the plan with each task's slack. The plan must have passed the checker. */
    public static Plan fill(Line line, Plan plan) {
        Map<String, Workplace> workplaces = new HashMap<>();
        for (Workplace workplace : line.workplaces()) {
            workplaces.put(workplace.name(), workplace);
        }
        Map<String, AgentType> types = Schedule.typesByName(line);
        long cycleTime = plan.cycleTime();
        List<WorkplacePlan> filled = new ArrayList<>();
        for (WorkplacePlan planned : plan.workplaces()) {
            Schedule schedule = new Schedule(Objects.requireNonNull(workplaces.get(planned.name())), planned.tasks());
            long[] slack = slackByNode(new Precedences(line, types, schedule), cycleTime);
            List<PlannedTask> tasks = new ArrayList<>(schedule.size());
            for (PlannedTask task : planned.tasks()) {
                long own = slack[schedule.numberOf(task.name())];
                tasks.add(new PlannedTask(task.name(), task.type(), task.agent(), task.start(), task.end(), own));
            }
            filled.add(new WorkplacePlan(planned.name(), planned.crew(), tasks));
        }
        return new Plan(filled);
    }

    private static long[] slackByNode(Precedences precedences, long cycleTime) {
        Schedule schedule = precedences.schedule();
        ShortestPaths paths = new ShortestPaths(precedences.nodes());
        long[] slack = paths.lengths();
        long[] ends = new long[schedule.size()];
        paths.offer(precedences.cycleStart(), 0);
        for (int task = 0; task < schedule.size(); task++) {
            ends[task] = schedule.task(task).end();
            paths.offer(task, cycleTime - ends[task]);
        }
        int[] near = new int[schedule.size()];
        for (int node = paths.next(); node >= 0; node = paths.next()) {
            for (Link link : precedences.linksInto(node)) {
                paths.offer(link.from(), slack[node] + link.gap());
            }
            if (node < schedule.size()) {
                long latestStart = schedule.task(node).start() + slack[node];
                for (int i = precedences.tooNearBefore(node, 0, near) - 1; i >= 0; i--) {
                    paths.offer(near[i], latestStart - ends[near[i]]);
                }
            }
        }
        return slack;
    }
}
