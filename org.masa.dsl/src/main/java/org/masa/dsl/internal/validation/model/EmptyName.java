package org.masa.dsl.internal.validation.model;

import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.diagnostics.Code;

/** A declaration with nothing between its quotes. */
final class EmptyName implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        for (Declaration declaration : review.all(Declaration.class)) {
            if (declaration.getName().isEmpty()) {
                review.report(Code.EMPTY_NAME, declaration, "this name is empty", "Write a name between the quotes.");
            }
        }
    }
}
