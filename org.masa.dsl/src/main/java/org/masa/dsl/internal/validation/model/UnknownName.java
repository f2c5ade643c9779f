package org.masa.dsl.internal.validation.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.Reference;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TaskReference;
import org.masa.dsl.internal.ast.TypeReference;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.ast.WorkplaceStatement;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.text.Names;
import org.masa.dsl.internal.text.Spelling;

/** A type or a task that is not declared, or a task that belongs to another workplace. */
public final class UnknownName implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        Search search = new Search(review);
        for (WorkplaceDeclaration workplace : review.workplaces()) {
            for (WorkplaceStatement statement : workplace.getStatements()) {
                for (TypeReference type : Syntax.typeReferences(statement)) {
                    if (type.getTarget() == null && search.isMistake(type)) {
                        search.reportType(type);
                    }
                }
                for (TaskReference task : Syntax.taskReferences(statement)) {
                    if (task.getTarget() == null && search.isMistake(task)) {
                        search.reportTask(task, workplace);
                    }
                }
            }
        }
    }

    /** Looks for what each unknown name of one file was meant to be. */
    private static final class Search {
        /** Each suggestion compares a name with thousands, so only the first unknown names get one. */
        private static final int MOST_SUGGESTIONS = 100;

        private final ModelReview review;
        private final Source source;
        private final Map<String, TaskDeclaration> tasksAnywhere = new HashMap<>();
        private final List<AgentDeclaration> agents;
        private int suggestions;

        Search(ModelReview review) {
            this.review = review;
            this.source = review.source();
            this.agents = Syntax.agents(review.model());
        }

        boolean isMistake(Reference reference) {
            return !source.damage().mayDeclare(source.nameOf(reference)) && !source.isRewritten(reference);
        }

        void reportType(TypeReference reference) {
            String name = source.nameOf(reference);
            String declaration = "agent " + Names.quote(name) + " count 1";

            Finding finding = report(
                    reference,
                    "there is no agent type " + Wording.cite(name),
                    () -> agents,
                    "declare it outside the workplaces: " + Wording.shorten(declaration));
            int before = source.rangeOf(review.workplaces().get(0)).offset();
            String lineBreak = source.lines().lineBreak();
            Edit edit = agents.isEmpty()
                    ? new Edit(before, 0, declaration + lineBreak + lineBreak)
                    : source.lineAfter(
                            source.rangeOf(agents.get(agents.size() - 1)).end(), declaration);
            finding.fix("Declare agent type " + Wording.cite(name), edit);
        }

        void reportTask(TaskReference reference, WorkplaceDeclaration workplace) {
            if (tasksAnywhere.isEmpty()) {
                review.tasks().forEach(task -> tasksAnywhere.putIfAbsent(task.getName(), task));
            }
            String name = source.nameOf(reference);
            TaskDeclaration foreign = tasksAnywhere.get(name);
            if (foreign == null) {
                report(
                        reference,
                        "workplace " + Wording.cite(workplace.getName()) + " has no task " + Wording.cite(name),
                        () -> Syntax.tasks(workplace),
                        "declare the task in this workplace");
                return;
            }
            String owner = Wording.cite(((WorkplaceDeclaration) foreign.eContainer()).getName());
            review.report(
                            Code.FOREIGN_TASK,
                            reference,
                            "task " + Wording.cite(name) + " belongs to another workplace, " + owner
                                    + ", and workplaces already run in order",
                            "A product passes the workplaces in file order, so no rule is needed between them. Remove the task from this rule, or move it here.")
                    .related(source.nameRangeOf(foreign), "declared here");
        }

        private Finding report(
                Reference reference, String message, Supplier<List<? extends Declaration>> visible, String otherwise) {
            Optional<String> nearest = suggestions++ < MOST_SUGGESTIONS
                    ? Spelling.nearest(
                            source.nameOf(reference),
                            visible.get().stream().map(Declaration::getName).toList())
                    : Optional.empty();
            if (nearest.isEmpty()) {
                return review.report(
                        Code.UNKNOWN_NAME, reference, message, "Check the spelling, or " + otherwise + ".");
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
}
