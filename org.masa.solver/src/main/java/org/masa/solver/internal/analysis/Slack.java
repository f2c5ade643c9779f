package org.masa.solver.internal.analysis;

import java.util.HashMap;
import java.util.Map;
import org.masa.solver.Line;
import org.masa.solver.Plan;

/** The slack of the tasks of a plan that was read, not searched for. */
public final class Slack {
    private Slack() {}

    /** Returns milliseconds by workplace and task. The plan must have passed the checker. */
    public static Map<String, Map<String, Long>> of(Line line, Plan plan) {
        Map<String, Map<String, Long>> all = new HashMap<>();
        long cycleTime = plan.cycleTime();
        for (Roster roster : Roster.ofEach(line, plan, workplace -> true)) {
            long[] slack = new PrecedenceGraph(roster).slack(cycleTime);
            Map<String, Long> byTask = new HashMap<>();
            for (int task = 0; task < slack.length; task++) {
                byTask.put(roster.nameOf(task), slack[task]);
            }
            all.put(roster.name(), byTask);
        }
        return all;
    }
}
