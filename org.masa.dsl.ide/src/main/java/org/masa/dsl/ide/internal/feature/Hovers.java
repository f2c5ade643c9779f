package org.masa.dsl.ide.internal.feature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.masa.dsl.ide.internal.document.Outcome;
import org.masa.dsl.ide.internal.document.Snapshot;
import org.masa.dsl.ide.internal.outline.Statement;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.ast.AstPackage.Literals;
import org.masa.dsl.internal.syntax.State.Role;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.Row;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Words;

/** Explains the word under the pointer. */
public final class Hovers {
    private Hovers() {}

    public static Optional<Hover> at(Snapshot snapshot, Position position, Optional<Outcome> outcome) {
        Optional<Plan> plan = outcome.flatMap(found -> found.result().plan());
        return snapshot.outline()
                .wordAt(snapshot.offset(position))
                .flatMap(word -> explain(snapshot, word, plan)
                        .map(text -> new Hover(new MarkupContent(MarkupKind.MARKDOWN, text), snapshot.range(word))));
    }

    private static Optional<String> explain(Snapshot snapshot, Word word, Optional<Plan> plan) {
        if (word.isName()) {
            return snapshot.outline().declaration(word).map(declaration -> describe(snapshot, declaration, plan));
        } else if (word.role() == Role.UNIT) {
            return Stream.of(Measure.values())
                    .flatMap(measure -> Stream.ofNullable(measure.units().get(word.text())))
                    .map(name -> Markdown.code(word.text()) + ": " + name)
                    .findFirst();
        }
        return Keyword.of(word).map(Keyword::help);
    }

    private static String describe(Snapshot snapshot, Word name, Optional<Plan> plan) {
        Statement statement = Objects.requireNonNull(name.statement());

        List<String> paragraphs =
                new ArrayList<>(List.of(Markdown.block(snapshot.excerpt(statement.start(), statement.headEnd()))));
        // A malformed file has no meaning to derive facts from; the declaration is still worth showing.
        snapshot.file().line().ifPresent(line -> paragraphs.addAll(facts(line, name, plan)));
        return String.join("\n\n", paragraphs);
    }

    private static List<String> facts(Line line, Word name, Optional<Plan> plan) {
        EClass kind = name.state().kind();
        if (kind.equals(Literals.AGENT_DECLARATION)) {
            return typeFacts(line, name.text(), plan);
        } else if (kind.equals(Literals.PRODUCT_DECLARATION)) {
            return ProductFacts.of(line, name.text(), tasks(line).toList());
        } else if (kind.equals(Literals.LINE_HEADER)) {
            return List.of(Words.count(line.workplaces().size(), "workplace") + " with "
                    + Words.count(tasks(line).count(), "task") + ".");
        } else if (name.block() == null) {
            return line.freeTasks().stream()
                    .filter(task -> task.name().equals(name.text()))
                    .flatMap(task -> new TaskFacts(line).ofFree(task, plan).stream())
                    .toList();
        }
        String workplaceName = name.block().name().orElseThrow().text();
        Optional<Row> row = line.rows().stream()
                .filter(known -> known.name().equals(workplaceName))
                .findFirst();
        if (row.isPresent()) {
            return RowFacts.of(line, row.get(), plan);
        }
        Workplace workplace = fixedPart(line).workplaces().stream()
                .filter(known -> known.name().equals(workplaceName))
                .findFirst()
                .orElseThrow();
        Optional<WorkplacePlan> planned = plan.stream()
                .flatMap(whole -> whole.workplaces().stream())
                .filter(known -> known.name().equals(workplaceName))
                .findFirst();
        return kind.equals(Literals.TASK_DECLARATION)
                ? new TaskFacts(line).ofFixed(workplace, name.text(), planned)
                : WorkplaceFacts.of(line, workplace, planned);
    }

    /** Returns the line without its free tasks, and with the rules on fixed tasks alone moved into their workplaces. */
    private static Line fixedPart(Line line) {
        Set<String> free = line.freeTasks().stream().map(Task::name).collect(Collectors.toSet());
        List<Rule> rules = line.rules().stream()
                .filter(rule -> Collections.disjoint(free, rule.tasks()))
                .toList();
        return line.withFreeWork(List.of(), rules, List.of()).withAssignment(Map.of());
    }

    private static List<String> typeFacts(Line line, String type, Optional<Plan> plan) {
        long able = tasks(line)
                .filter(task -> task.skills().stream()
                        .anyMatch(skill -> skill.team().members().containsKey(type)))
                .count();
        boolean isInTeam = tasks(line)
                .flatMap(task -> task.skills().stream())
                .anyMatch(skill -> skill.isTeam() && skill.team().members().containsKey(type));
        List<String> facts = new ArrayList<>(List.of((isInTeam ? "Can take part in " : "Can do ") + able + " of "
                + Words.count(tasks(line).count(), "task") + "."));
        plan.ifPresent(found -> facts.add("**In the plan:** " + found.placed(type) + " placed."));
        return facts;
    }

    private static Stream<Task> tasks(Line line) {
        return Stream.concat(
                line.freeTasks().stream(), line.workplaces().stream().flatMap(workplace -> workplace.tasks().stream()));
    }
}
