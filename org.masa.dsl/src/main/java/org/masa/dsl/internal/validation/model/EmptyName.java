package org.masa.dsl.internal.validation.model;

import java.util.List;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.scoping.Syntax;

/** A declaration with nothing between its quotes. */
public final class EmptyName implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        List<Declaration> declarations = Syntax.all(review.model().getStatements(), Declaration.class);
        declarations.addAll(review.tasks());
        if (review.model().getHeader() != null) {
            declarations.add(review.model().getHeader());
        }
        for (Declaration declaration : declarations) {
            if (declaration.getName().isEmpty()) {
                review.report(Code.EMPTY_NAME, declaration, "this name is empty", "Write a name between the quotes.");
            }
        }
    }
}
