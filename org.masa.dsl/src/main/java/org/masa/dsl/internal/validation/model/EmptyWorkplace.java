package org.masa.dsl.internal.validation.model;

import org.eclipse.emf.ecore.EObject;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;

/** A workplace without tasks, or a line without workplaces. */
final class EmptyWorkplace implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        if (review.hasSyntaxErrors() || !Syntax.freeTasks(review.model()).isEmpty()) {
            return;
        }
        if (review.all(WorkplaceDeclaration.class).isEmpty()) {
            review.report(
                    Code.NO_WORKPLACE,
                    review.all(EObject.class).get(0),
                    "the line has no workplace, so there is nothing to plan",
                    "Add one, such as: workplace Bench { task fit takes Fitter 5 }");
        }
        for (WorkplaceDeclaration workplace : review.all(WorkplaceDeclaration.class)) {
            if (Syntax.first(workplace.getStatements(), TaskDeclaration.class).isEmpty()) {
                review.report(
                        Code.EMPTY_WORKPLACE,
                        workplace,
                        "workplace " + Wording.cite(workplace.getName()) + " is empty: it has no task",
                        "Add a task, or remove the workplace.");
            }
        }
    }
}
