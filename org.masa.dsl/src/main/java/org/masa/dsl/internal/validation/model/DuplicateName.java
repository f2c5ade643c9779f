package org.masa.dsl.internal.validation.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;

/** Two types, two workplaces, or two tasks of one workplace, with one name. */
public final class DuplicateName implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        check(
                review,
                Syntax.agents(review.model()),
                "there is already an agent type named ",
                "Rename one, or merge the two and add up their counts.");
        check(review, review.workplaces(), "there is already a workplace named ", "Rename one, or merge the two.");
        for (WorkplaceDeclaration workplace : review.workplaces()) {
            check(review, Syntax.tasks(workplace), "this workplace already has a task named ", "Rename one of them.");
        }
    }

    private static void check(
            ModelReview review, List<? extends Declaration> declarations, String message, String remedy) {
        Map<String, Declaration> byName = new HashMap<>();
        for (Declaration declaration : declarations) {
            Declaration first = byName.putIfAbsent(declaration.getName(), declaration);
            if (first != null) {
                review.markFaulty(first);
                review.report(Code.DUPLICATE_NAME, declaration, message + Wording.cite(declaration.getName()), remedy)
                        .related(review.source().nameRangeOf(first), "first declared here");
            }
        }
    }
}
