package org.masa.dsl.internal.validation.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;

/** Two declarations of one kind, in one block, with one name. */
final class DuplicateName implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        Map<List<Object>, Declaration> firsts = new HashMap<>();
        for (Declaration next : review.all(Declaration.class)) {
            Declaration first = firsts.putIfAbsent(List.of(next.eContainer(), next.eClass(), next.getName()), next);
            if (first != null) {
                review.markFaulty(first);
                String kind = Wording.noun(next.eClass());
                String message = (next.eContainer() instanceof LineModel
                                ? "there is already "
                                : "this " + Wording.noun(next.eContainer().eClass()) + " already has ")
                        + (kind.matches("[aeiou].*") ? "an " : "a ") + kind + " named " + Wording.cite(next.getName());
                review.report(Code.DUPLICATE_NAME, next, message, remedy(next))
                        .related(review.source().nameRangeOf(first), "first declared here");
            }
        }
    }

    private static String remedy(Declaration declaration) {
        return switch (declaration.eClass().getClassifierID()) {
            case AstPackage.AGENT_DECLARATION -> "Rename one, or merge the two and add up their counts.";
            case AstPackage.WORKPLACE_DECLARATION -> "Rename one, or merge the two.";
            default -> "Rename one of them.";
        };
    }
}
