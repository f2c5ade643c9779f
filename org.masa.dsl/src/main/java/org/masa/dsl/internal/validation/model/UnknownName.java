package org.masa.dsl.internal.validation.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.Reference;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TaskReference;
import org.masa.dsl.internal.ast.TypeReference;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.LineScopeProvider;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Names;
import org.masa.dsl.internal.text.Spelling;

/** A name that the linker did not find: it is not declared, or it is a task of another workplace. */
final class UnknownName {
    /** Each suggestion compares a name with thousands, so only the first unknown names get one. */
    private static final int MOST_SUGGESTIONS = 100;

    private final ModelReview review;
    private final Source source;
    private final Map<String, TaskDeclaration> tasksAnywhere = new HashMap<>();
    private final List<AgentDeclaration> agents;
    private int suggestions;

    UnknownName(ModelReview review) {
        this.review = review;
        this.source = review.source();
        this.agents = review.all(AgentDeclaration.class);
        review.all(TaskDeclaration.class).forEach(task -> tasksAnywhere.putIfAbsent(task.getName(), task));
    }

    void report() {
        for (Reference reference : review.references()) {
            if (Syntax.targetOf(reference) == null && !source.isRewritten(reference)) {
                report(reference, source.nameOf(reference));
            }
        }
    }

    private void report(Reference reference, String name) {
        if (source.damage().mayDeclare(name)) {
            return;
        }
        if (reference instanceof TypeReference) {
            String declaration = "agent " + Names.quote(name) + " count 1";
            reportUnknown(reference, name, "declare it outside the workplaces: " + Wording.shorten(declaration))
                    .fix("Declare agent type " + Wording.cite(name), insertion(declaration));
        } else if (reference instanceof TaskReference && tasksAnywhere.containsKey(name)) {
            reportForeign(reference, tasksAnywhere.get(name));
        } else {
            reportUnknown(
                    reference,
                    name,
                    reference instanceof TaskReference ? "declare the task in this workplace" : "declare it");
        }
    }

    private Edit insertion(String agent) {
        if (!agents.isEmpty()) {
            return source.lineAfter(
                    source.rangeOf(agents.get(agents.size() - 1)).end(), agent);
        }
        EObject workplace =
                Syntax.first(review.model().getStatements(), Declaration.class).orElseThrow();
        return new Edit(
                source.rangeOf(workplace).offset(),
                0,
                agent + source.lines().lineBreak().repeat(2));
    }

    private void reportForeign(Reference reference, TaskDeclaration task) {
        String owner = Wording.cite(((Declaration) task.eContainer()).getName());
        review.report(
                        Code.FOREIGN_TASK,
                        reference,
                        "task " + Wording.cite(task.getName()) + " belongs to another workplace, " + owner
                                + ", and workplaces already run in order",
                        "A product passes the workplaces in file order, so no rule is needed between them. Remove the task from this rule, or move it here.")
                .related(source.nameRangeOf(task), "declared here");
    }

    private Finding reportUnknown(Reference reference, String name, String otherwise) {
        EReference link = Syntax.linkOf(reference);
        String where = LineScopeProvider.blockOf(reference, link) instanceof Declaration block
                ? Wording.noun(block.eClass()) + " " + Wording.cite(block.getName()) + " has no "
                : "there is no ";
        String message = where + Wording.noun(link.getEReferenceType()) + " " + Wording.cite(name);
        List<Declaration> visible =
                suggestions++ < MOST_SUGGESTIONS ? LineScopeProvider.visible(reference, link) : List.of();
        Optional<String> nearest = Spelling.nearest(
                name, visible.stream().map(Declaration::getName).toList());
        if (nearest.isEmpty()) {
            return review.report(Code.UNKNOWN_NAME, reference, message, "Check the spelling, or " + otherwise + ".");
        }
        review.suggestedNames().add(nearest.get());
        String meant = Wording.cite(nearest.get());
        return review.report(
                        Code.UNKNOWN_NAME,
                        reference,
                        message + "; did you mean " + meant + "?",
                        "Write " + meant + ", or " + otherwise + ".")
                .fix("Change to " + meant, source.rangeOf(reference), Names.quote(nearest.get()));
    }
}
