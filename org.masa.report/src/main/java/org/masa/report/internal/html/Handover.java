package org.masa.report.internal.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.solver.PlannedTask;
import org.masa.solver.WorkplacePlan;

/** A step of the critical chain, from the end of one bar to the start of the next. */
record Handover(String x1, int y1, String x2, int y2) {
    /** Leaves out the steps whose bars touch. */
    static List<Handover> along(List<String> names, WorkplacePlan plan, Map<String, Integer> middles, TimeAxis axis) {
        Map<String, PlannedTask> tasks = new HashMap<>();
        plan.tasks().forEach(task -> tasks.put(task.name(), task));
        List<PlannedTask> chain = names.stream().map(tasks::get).toList();
        List<Handover> handovers = new ArrayList<>();
        for (int step = 1; step < chain.size(); step++) {
            PlannedTask from = chain.get(step - 1);
            PlannedTask to = chain.get(step);
            if (from.end() != to.start() || Collections.disjoint(from.team(), to.team())) {
                handovers.add(new Handover(
                        axis.at(from.end()),
                        middles.getOrDefault(from.agent(), 0),
                        axis.at(to.start()),
                        middles.getOrDefault(to.agent(), 0)));
            }
        }
        return handovers;
    }
}
