package org.masa.dsl.internal.validation.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.OnPart;
import org.masa.dsl.internal.ast.RuleStatement;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TaskReference;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.ast.WorkplaceStatement;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Names;

/** The quick fixes that move statements out of their workplace, to the lines after it. */
final class MoveOut {
    private final Source source;
    private final List<TaskDeclaration> tasks;
    private final Map<EObject, List<Edit>> ofRules = new HashMap<>();
    private @Nullable Map<String, List<TaskDeclaration>> tasksByName;

    MoveOut(Source source, List<TaskDeclaration> tasks) {
        this.source = source;
        this.tasks = tasks;
    }

    /** Returns the tasks of this name in the whole file. */
    List<TaskDeclaration> tasksNamed(String name) {
        if (tasksByName == null) {
            tasksByName = tasks.stream().collect(Collectors.groupingBy(TaskDeclaration::getName));
        }
        return tasksByName.getOrDefault(name, List.of());
    }

    /** Offers nothing where a name in the rule would not stand for one task outside. */
    void offerForRule(Finding finding, EObject rule) {
        for (Edit edit : ofRules.computeIfAbsent(rule, this::editsForRule)) {
            finding.fix("Move the rule out of the workplace", edit);
        }
    }

    private List<Edit> editsForRule(EObject rule) {
        boolean keepsMeaning = Syntax.inside(rule, TaskReference.class).stream()
                .allMatch(task -> tasksNamed(source.nameOf(task)).size() == 1);
        return keepsMeaning ? edits(List.of(rule), "") : List.of();
    }

    /** Moves the tasks of a row, kept to that row, and the rules on them. */
    void offerForRow(Finding finding, WorkplaceDeclaration row) {
        List<WorkplaceStatement> work = row.getStatements().stream()
                .filter(statement -> statement instanceof TaskDeclaration || statement instanceof RuleStatement)
                .toList();
        for (Edit edit : edits(work, " on " + Names.quote(row.getName()))) {
            finding.fix("Move the tasks out of the row", edit);
        }
    }

    /** Each takes its trailing comment along. After a syntax error, the end of the workplace is only a guess. */
    private List<Edit> edits(List<? extends EObject> statements, String on) {
        if (source.findings().has(Code.Effect.UNPARSABLE)) {
            return List.of();
        }
        String lineBreak = source.lines().lineBreak();
        List<Edit> edits = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        String comment = "";
        for (EObject statement : statements) {
            Range range = source.rangeOf(statement);
            comment = source.text()
                    .substring(range.end(), source.lineAfter(range.end(), "").offset())
                    .stripTrailing();
            boolean lacksOn = statement instanceof TaskDeclaration task
                    && Syntax.first(task.getParts(), OnPart.class).isEmpty();
            moved.add(source.text().substring(range.offset(), range.end()) + (lacksOn ? on : "") + comment);
            edits.add(source.removal(source.lines().range(range.offset(), range.end() + comment.length())));
        }
        // A comment must not swallow what follows the brace on its line.
        String text = String.join(lineBreak, moved) + (comment.isEmpty() ? "" : lineBreak);
        edits.add(
                source.lineAfter(source.rangeOf(statements.get(0).eContainer()).end(), lineBreak + text));
        return edits;
    }
}
