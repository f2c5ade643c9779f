package org.masa.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * @param agents those with tasks, by type and number, tools last; a team's task stands with each member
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
    public record Agent(String name, String type, boolean tool, List<PlannedTask> tasks) {
        public long work() {
            return tasks.stream().mapToLong(task -> task.end() - task.start()).sum();
        }

        /** Lists the others who do one of its tasks; empty if it works alone. */
        public String partners(PlannedTask task) {
            return Wording.names(task.team().stream()
                    .map(PlannedTask.Member::agent)
                    .filter(member -> !member.equals(name))
                    .toList());
        }
    }

    static PlannedWorkplace of(Line line, Workplace workplace, WorkplacePlan plan, long cycleTime) {
        Map<PlannedTask.Member, List<PlannedTask>> byAgent = new HashMap<>();
        plan.tasks().stream()
                .sorted(Comparator.comparingLong(PlannedTask::start).thenComparingLong(PlannedTask::end))
                .forEachOrdered(task -> task.team()
                        .forEach(member -> byAgent.computeIfAbsent(member, unused -> new ArrayList<>())
                                .add(task)));
        List<String> types = line.types().stream().map(AgentType::name).toList();
        List<Agent> agents = byAgent.entrySet().stream()
                .map(entry -> new Agent(
                        entry.getKey().agent(),
                        entry.getKey().type(),
                        line.types().get(types.indexOf(entry.getKey().type())).isTool(),
                        entry.getValue()))
                .sorted(Comparator.comparing(Agent::tool)
                        .thenComparingInt(agent -> types.indexOf(agent.type()))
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

    public boolean hasTasks() {
        return !agents.isEmpty();
    }

    /** Names the workplaces without a task, and any crew that stands there; empty if there are none. */
    public static String unused(List<PlannedWorkplace> workplaces) {
        List<String> names = new ArrayList<>();
        Map<String, Integer> crew = new LinkedHashMap<>();
        for (PlannedWorkplace workplace : workplaces) {
            if (!workplace.hasTasks()) {
                names.add(workplace.name());
                workplace.idle().forEach((type, count) -> crew.merge(type, count, Integer::sum));
            }
        }
        return Wording.names(names) + (crew.isEmpty() ? "" : ", with " + Wording.agents(crew) + " idle");
    }

    public Optional<Hold> holdOf(PlannedTask task) {
        return Optional.ofNullable(analysis.holds().get(task.name()));
    }
}
