package org.masa.dsl.internal.validation.model;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;

/** A workplace that no task can be in, or a line without workplaces. */
final class EmptyWorkplace implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        if (review.hasSyntaxErrors()) {
            return;
        }
        List<TaskDeclaration> free = Syntax.freeTasks(review.model());
        List<WorkplaceDeclaration> workplaces = review.all(WorkplaceDeclaration.class);
        if (workplaces.isEmpty() && free.isEmpty()) {
            review.report(
                    Code.NO_WORKPLACE,
                    review.all(EObject.class).get(0),
                    "the line has no workplace, so there is nothing to plan",
                    "Add one, such as: workplace Bench { task fit takes Fitter 5 }");
        } else if (workplaces.isEmpty()) {
            reportNowhereToGo(review, free);
        }
        FreeTasks tasks = new FreeTasks(review.model());
        for (WorkplaceDeclaration workplace : workplaces) {
            if (tasks.anywhere().isEmpty() && tasks.boundFor(workplace).isEmpty()) {
                review.report(
                        Code.EMPTY_WORKPLACE,
                        workplace,
                        "workplace " + Wording.cite(workplace.getName()) + " is empty: it has no task"
                                + (free.isEmpty() ? "" : ", and no 'on' names it"),
                        Syntax.rowCount(workplace).isPresent()
                                ? "Add a task outside the workplaces that may go here, or remove the row."
                                : "Add a task, or remove the workplace.");
            }
        }
    }

    private static void reportNowhereToGo(ModelReview review, List<TaskDeclaration> free) {
        String row = "workplace Station count " + Math.min(free.size(), 4);
        int first = review.source().rangeOf(free.get(0)).offset();
        review.report(
                        Code.NOWHERE_TO_GO,
                        free.get(0),
                        "the line has no workplace for its tasks to go to",
                        "Add a row of them, such as: " + row)
                .fix(
                        "Add a row of workplaces",
                        new Edit(
                                first,
                                0,
                                row + review.source().lines().lineBreak().repeat(2)));
        free.forEach(review::markFaulty);
    }
}
