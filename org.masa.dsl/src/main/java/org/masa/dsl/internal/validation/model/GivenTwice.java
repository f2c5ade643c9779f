package org.masa.dsl.internal.validation.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.CrewStatement;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.ast.OnPart;
import org.masa.dsl.internal.ast.RuleStatement;
import org.masa.dsl.internal.ast.SeparateStatement;
import org.masa.dsl.internal.ast.TakesPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TogetherStatement;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;

/** A setting, or a part of a declaration, that stands twice. */
final class GivenTwice implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        checkKinds(review, review.model().getStatements());
        review.all(AgentDeclaration.class).forEach(agent -> checkKinds(review, agent.getParts()));
        review.products().forEach(product -> checkKinds(review, product.getParts()));
        for (WorkplaceDeclaration workplace : review.all(WorkplaceDeclaration.class)) {
            checkKinds(review, workplace.getParts());
            checkKinds(review, workplace.getStatements());
        }
        for (TaskDeclaration task : review.all(TaskDeclaration.class)) {
            checkKinds(review, task.getParts());
        }
    }

    private static void checkKinds(ModelReview review, List<? extends EObject> elements) {
        Map<EClass, EObject> byKind = new HashMap<>();
        for (int i = 0; i < elements.size(); i++) {
            EObject element = elements.get(i);
            boolean mayRepeat = element instanceof Declaration
                    || element instanceof RuleStatement
                    || element instanceof TogetherStatement
                    || element instanceof SeparateStatement
                    || element instanceof CrewStatement
                    || Syntax.hasFor(element);
            EObject first = mayRepeat ? null : byKind.putIfAbsent(element.eClass(), element);
            if (first == null || (!Syntax.isStatement(element) && review.isDoubtful(element.eContainer()))) {
                continue;
            }
            Source source = review.source();
            String keyword = Wording.cite(source.quote(source.tokenRangeOf(element, 0)));
            boolean isList = element instanceof TakesPart || element instanceof OnPart;
            String remedy = isList
                    ? "List all " + (element instanceof OnPart ? "workplaces" : "types") + " after one " + keyword
                            + ", with commas between them."
                    : "Keep only one.";
            if (element instanceof TakesPart && !review.products().isEmpty()) {
                remedy += " If these are the times of some products, name them after 'for'.";
            }
            review.markFaulty(first);
            Finding finding = review.report(Code.GIVEN_TWICE, element, keyword + " is given twice", remedy)
                    .related(source.rangeOf(first), "first given here");
            EObject previous = elements.get(i - 1);
            if (isList && previous.eClass().equals(element.eClass()) && !Syntax.hasFor(previous)) {
                int end = source.rangeOf(previous).end();
                finding.fix(
                        "Join the two lists",
                        new Edit(end, source.tokenRangeOf(element, 0).end() - end, ","));
            } else {
                finding.fix("Remove the second", source.removal(source.rangeOf(element)));
            }
        }
    }
}
