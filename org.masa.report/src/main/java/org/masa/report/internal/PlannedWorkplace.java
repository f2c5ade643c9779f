package org.masa.report.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.PlannedTask;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.analysis.Hold;
import org.masa.solver.internal.analysis.WorkplaceAnalysis;

/**
 * A workplace with its part of a plan, arranged for showing.
 *
 * @param agents those with tasks, by type and number
 * @param idle how many more of each type stand here without a task
 */
public record PlannedWorkplace(
        Workplace workplace,
        WorkplacePlan plan,
        boolean bottleneck,
        List<Agent> agents,
        Map<String, Integer> idle,
        WorkplaceAnalysis analysis) {
    /** An agent and its tasks, in the order of their start. */
    public record Agent(String name, String type, List<PlannedTask> tasks) {
        public long work() {
            return tasks.stream().mapToLong(task -> task.end() - task.start()).sum();
        }
    }

    static PlannedWorkplace of(Line line, Workplace workplace, WorkplacePlan plan, long cycleTime) {
        Map<String, List<PlannedTask>> byAgent = plan.tasks().stream()
                .sorted(Comparator.comparingLong(PlannedTask::start).thenComparingLong(PlannedTask::end))
                .collect(Collectors.groupingBy(PlannedTask::agent));
        List<String> types = line.types().stream().map(AgentType::name).toList();
        List<Agent> agents = byAgent.entrySet().stream()
                .map(entry -> new Agent(entry.getKey(), entry.getValue().get(0).type(), entry.getValue()))
                .sorted(Comparator.comparingInt((Agent agent) -> types.indexOf(agent.type()))
                        .thenComparingInt(agent -> agent.name().length())
                        .thenComparing(Agent::name))
                .toList();
        Map<String, Integer> idle = new LinkedHashMap<>(plan.crew());
        agents.forEach(agent -> idle.merge(agent.type(), -1, Integer::sum));
        idle.values().removeIf(count -> count <= 0);
        boolean bottleneck = cycleTime > 0 && plan.makespan() == cycleTime;
        return new PlannedWorkplace(
                workplace, plan, bottleneck, agents, idle, WorkplaceAnalysis.of(line, workplace, plan));
    }

    public String name() {
        return plan.name();
    }

    public Optional<Hold> holdOf(PlannedTask task) {
        return Optional.ofNullable(analysis.holds().get(task.name()));
    }
}
