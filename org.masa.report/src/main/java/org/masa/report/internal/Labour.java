package org.masa.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.WorkplacePlan;

/** Counts agents and their work, leaving tools out. */
public final class Labour {
    private final Set<String> tools;

    public Labour(Line line) {
        tools = line.types().stream()
                .filter(AgentType::isTool)
                .map(AgentType::name)
                .collect(Collectors.toSet());
    }

    public long agents(WorkplacePlan workplace) {
        return workplace.crew().entrySet().stream()
                .filter(crew -> !tools.contains(crew.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    /** Returns a task's time, once for each agent who does it. */
    long work(PlannedTask task) {
        return agents(task).size() * (task.end() - task.start());
    }

    /** Returns the work of each agent that has a task. */
    List<Long> loads(Plan plan) {
        Map<PlannedTask.Member, Long> loads = new HashMap<>();
        for (WorkplacePlan workplace : plan.workplaces()) {
            for (PlannedTask task : workplace.tasks()) {
                agents(task).forEach(agent -> loads.merge(agent, task.end() - task.start(), Long::sum));
            }
        }
        return new ArrayList<>(loads.values());
    }

    private List<PlannedTask.Member> agents(PlannedTask task) {
        return task.team().stream()
                .filter(member -> !tools.contains(member.type()))
                .toList();
    }
}
