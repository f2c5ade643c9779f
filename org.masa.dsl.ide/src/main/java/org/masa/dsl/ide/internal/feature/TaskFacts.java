package org.masa.dsl.ide.internal.feature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Product;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Rules;
import org.masa.solver.internal.StatementText;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Groups;
import org.masa.solver.internal.model.Statements;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.TemporalNetwork;

/** What the text implies about a task, without any search, and its place in the plan, as paragraphs of Markdown. */
final class TaskFacts {
    private final Line line;

    TaskFacts(Line line) {
        this.line = line;
    }

    List<String> ofFixed(Workplace workplace, String name, Optional<WorkplacePlan> plan) {
        WorkplaceModel model = new WorkplaceModel(line, workplace);
        TemporalNetwork network = WorkplaceFacts.network(line, model);
        int index = model.indexOf(name);
        Task task = workplace.tasks().get(index);
        List<String> facts = new ArrayList<>(List.of(takes(task)));
        facts.add("**Earliest start:** "
                + (network.isConsistent()
                        ? time(network.earliest(WorkplaceModel.start(index))) + "."
                        : "none, since the timing rules contradict each other."));
        facts.addAll(new Neighbours(line, workplace).describe(task));
        plan.flatMap(planned -> Planned.find(new Plan(List.of(planned)), name))
                .ifPresent(planned -> facts.add("**In the plan:** " + describe(planned)));
        return facts;
    }

    List<String> ofFree(Task task, Optional<Plan> plan) {
        List<String> facts = new ArrayList<>(List.of(takes(task), "**May go to:** " + workplacesOf(task) + "."));
        facts.addAll(linked(task.name(), "Follows", -1));
        facts.addAll(linked(task.name(), "Precedes", 1));
        plan.flatMap(found -> Planned.find(found, task.name())).ifPresent(planned -> {
            String workplace = planned.workplace().name();
            line.withAssignment(plan.get()).workplaces().stream()
                    .filter(known -> known.name().equals(workplace))
                    .forEach(known -> facts.addAll(new Neighbours(line, known).describe(task)));
            facts.add("**In the plan:** on " + Markdown.code(workplace) + ", " + describe(planned));
        });
        return facts;
    }

    /** Returns the workplaces that the rules leave to a free task. A run of three or more is named by its ends. */
    private String workplacesOf(Task task) {
        BalanceModel model = new BalanceModel(line, Statements.ALL);
        Groups groups = model.groups();
        if (groups.isContradictory()) {
            return "no workplace, since the rules on workplaces cannot all hold";
        }
        int index =
                model.taskCount() - line.freeTasks().size() + line.freeTasks().indexOf(task);
        BitSet open = groups.workplaces(groups.of(index));
        IntFunction<String> name =
                workplace -> Markdown.code(line.workplaces().get(workplace).name());
        List<String> runs = new ArrayList<>();
        for (int first = open.nextSetBit(0); first >= 0; ) {
            int last = open.nextClearBit(first) - 1;
            last = last - first < 2 ? first : last;
            runs.add(name.apply(first) + (last == first ? "" : " to " + name.apply(last)));
            first = open.nextSetBit(last + 1);
        }
        return Words.list(runs, "or");
    }

    /** Returns the tasks that are one arrow away, to the left or to the right. */
    private List<String> linked(String task, String heading, int side) {
        Set<String> names = new LinkedHashSet<>();
        for (Rule.Order order : Rules.of(line.rules()).orders()) {
            List<List<String>> stages = order.stages();
            for (int stage = Math.max(0, -side); stage < stages.size() - Math.max(0, side); stage++) {
                if (stages.get(stage).contains(task)) {
                    stages.get(stage + side).forEach(other -> names.add(Markdown.code(other)));
                }
            }
        }
        return names.isEmpty()
                ? List.of()
                : List.of("**" + heading + ":** " + Words.list(List.copyOf(names), "and") + ".");
    }

    private String takes(Task task) {
        if (task.variants().isEmpty()) {
            return "**Takes:** " + describe(task.skills()) + ".";
        }
        Map<List<Skill>, List<String>> products = new LinkedHashMap<>();
        for (Product product : line.products()) {
            products.computeIfAbsent(task.skillsFor(product.name()), unused -> new ArrayList<>())
                    .add(Markdown.code(product.name()));
        }
        StringBuilder text = new StringBuilder("**Takes,** in the average mix: " + describe(task.skills()) + ".\n");
        products.forEach((skills, names) -> text.append("\n- ")
                .append(Words.list(names, "and"))
                .append(": ")
                .append(skills.isEmpty() ? "skipped" : describe(skills)));
        return text.toString();
    }

    private String describe(List<Skill> skills) {
        return skills.stream().map(this::describe).collect(Collectors.joining(", "));
    }

    private String describe(Skill skill) {
        String team = new StatementText(line.unit(), name -> name).team(skill.team());
        String shortest = Markdown.code(team) + " " + time(skill.shortest());
        return skill.shortest() == skill.longest()
                ? shortest
                : shortest + " to " + time(skill.longest()) + " (expected " + time(skill.expected()) + ")";
    }

    private String describe(Planned planned) {
        PlannedTask task = planned.task();
        return Markdown.code(planned.agents()) + " from " + time(task.start()) + " to " + time(task.end()) + ", with "
                + time(task.slack()) + " of slack.";
    }

    private String time(long millis) {
        return Times.rounded(millis, line.unit());
    }
}
