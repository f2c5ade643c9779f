package org.masa.dsl.ide.internal.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.PlannedTask;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.TemporalNetwork;

/** What the text implies about a workplace and its tasks, without any search, as paragraphs of Markdown. */
final class WorkplaceFacts {
    private final Line line;
    private final Workplace workplace;
    private final Optional<WorkplacePlan> plan;
    private final WorkplaceModel model;
    private final TemporalNetwork network;

    WorkplaceFacts(Line line, Workplace workplace, Optional<WorkplacePlan> plan) {
        this.line = line;
        this.workplace = workplace;
        this.plan = plan;
        model = new WorkplaceModel(line, workplace);
        Crew agents = Crew.of(line.types().stream().mapToInt(AgentType::count).toArray());
        network = new TemporalNetwork(model, model.largestCrew(agents));
    }

    List<String> ofWorkplace() {
        List<String> facts =
                new ArrayList<>(List.of(Words.count(workplace.tasks().size(), "task") + "."));
        if (network.isConsistent()) {
            facts.add("**Longest chain:** " + time(network.makespanBound()) + ", which no crew can beat.");
        }
        plan.ifPresent(planned -> facts.add("**In the plan:** " + Markdown.code(Words.crew(planned.crew(), "no crew"))
                + ", makespan " + time(planned.makespan()) + "."));
        return facts;
    }

    List<String> ofTask(String name) {
        int index = model.indexOf(name);
        Task task = workplace.tasks().get(index);
        List<String> facts = new ArrayList<>();
        facts.add("**Takes:** "
                + task.skills().stream().map(this::describeSkill).collect(Collectors.joining(", ")) + ".");
        facts.add("**Earliest start:** "
                + (network.isConsistent()
                        ? time(network.earliest(WorkplaceModel.start(index))) + "."
                        : "none, since the timing rules contradict each other."));
        facts.addAll(new Neighbours(line, workplace).describe(task));
        plan.stream()
                .flatMap(planned -> planned.tasks().stream())
                .filter(planned -> planned.name().equals(name))
                .map(this::describePlanned)
                .forEach(facts::add);
        return facts;
    }

    private String describeSkill(Skill skill) {
        String shortest = Markdown.code(skill.type()) + " " + time(skill.shortest());
        return skill.shortest() == skill.longest()
                ? shortest
                : shortest + " to " + time(skill.longest()) + " (expected " + time(skill.expected()) + ")";
    }

    private String describePlanned(PlannedTask task) {
        return "**In the plan:** " + Markdown.code(task.agent()) + " from " + time(task.start()) + " to "
                + time(task.end()) + ", with " + time(task.slack()) + " of slack.";
    }

    private String time(long millis) {
        return Times.rounded(millis, line.unit());
    }
}
