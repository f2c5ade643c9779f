package org.masa.dsl.internal.validation.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.masa.dsl.internal.ast.AstPackage;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;

/** Two declarations of one kind, in one block, with one name; or a free task with the name of a fixed one. */
final class DuplicateName implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        Map<List<Object>, Declaration> firsts = new HashMap<>();
        Set<String> freeNames = new HashSet<>();
        Syntax.freeTasks(review.model()).forEach(task -> freeNames.add(task.getName()));
        for (Declaration next : review.all(Declaration.class)) {
            boolean mustBeUnique = next instanceof TaskDeclaration && freeNames.contains(next.getName());
            EObject block = mustBeUnique ? review.model() : next.eContainer();
            Declaration first = firsts.putIfAbsent(List.of(block, next.eClass(), next.getName()), next);
            if (first != null) {
                review.markFaulty(first);
                String kind = Wording.noun(first);
                String message = (block instanceof LineModel
                                ? "there is already "
                                : "this " + Wording.noun(block.eClass()) + " already has ")
                        + (kind.matches("[aeiou].*") ? "an " : "a ") + kind + " named " + Wording.cite(next.getName());
                String remedy = mustBeUnique
                        ? "Rename one; a task outside the workplaces needs a name that no other task has."
                        : remedy(next);
                review.report(Code.DUPLICATE_NAME, next, message, remedy)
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
