package org.masa.dsl.ide.internal.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Unit;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.TemporalNetwork;

/** What the text implies about a workplace, without any search, and its part of the plan, as paragraphs of Markdown. */
final class WorkplaceFacts {
    private WorkplaceFacts() {}

    static List<String> of(Line line, Workplace workplace, Optional<WorkplacePlan> plan) {
        boolean mayGetMore = !line.freeTasks().isEmpty();
        List<String> facts = new ArrayList<>(
                List.of(Words.count(workplace.tasks().size(), mayGetMore ? "fixed task" : "task") + "."));
        TemporalNetwork network = network(line, new WorkplaceModel(line, workplace));
        if (network.isConsistent() && !workplace.tasks().isEmpty()) {
            facts.add("**Longest chain:** " + Times.rounded(network.makespanBound(), line.unit())
                    + ", which no crew can beat.");
        }
        plan.ifPresent(planned -> facts.add("**In the plan:** "
                + (mayGetMore ? Words.count(planned.tasks().size(), "task") + ", " : "")
                + describe(planned, line.unit()) + "."));
        return facts;
    }

    static TemporalNetwork network(Line line, WorkplaceModel model) {
        Crew agents = Crew.of(line.types().stream().mapToInt(AgentType::count).toArray());
        return new TemporalNetwork(model, model.largestCrew(agents));
    }

    static String describe(WorkplacePlan planned, Unit unit) {
        return Markdown.code(Words.crew(planned.crew(), "no crew")) + ", makespan "
                + Times.rounded(planned.makespan(), unit);
    }
}
