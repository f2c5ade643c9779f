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
import org.masa.dsl.internal.ast.RuleStatement;
import org.masa.dsl.internal.ast.SkillEntry;
import org.masa.dsl.internal.ast.TakesPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;

/** A setting, a part of an agent or a task, or a type's time for one task, that stands twice. */
final class GivenTwice implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        checkKinds(review, review.model().getStatements());
        review.all(AgentDeclaration.class).forEach(agent -> checkKinds(review, agent.getParts()));
        review.all(WorkplaceDeclaration.class).forEach(workplace -> checkKinds(review, workplace.getStatements()));
        for (TaskDeclaration task : review.all(TaskDeclaration.class)) {
            checkKinds(review, task.getParts());
            for (TakesPart takes : Syntax.all(task.getParts(), TakesPart.class)) {
                checkTypes(review, takes);
            }
        }
    }

    private static void checkKinds(ModelReview review, List<? extends EObject> elements) {
        Map<EClass, EObject> byKind = new HashMap<>();
        for (int i = 0; i < elements.size(); i++) {
            EObject element = elements.get(i);
            boolean mayRepeat = element instanceof Declaration
                    || element instanceof RuleStatement
                    || element instanceof CrewStatement;
            EObject first = mayRepeat ? null : byKind.putIfAbsent(element.eClass(), element);
            if (first == null || (!Syntax.isStatement(element) && review.isDoubtful(element.eContainer()))) {
                continue;
            }
            Source source = review.source();
            String keyword = Wording.cite(source.quote(source.tokenRangeOf(element, 0)));
            String remedy = element instanceof TakesPart
                    ? "List all types after one 'takes', with commas between them."
                    : "Keep only one.";
            review.markFaulty(first);
            Finding finding = review.report(Code.GIVEN_TWICE, element, keyword + " is given twice", remedy)
                    .related(source.rangeOf(first), "first given here");
            if (element instanceof TakesPart && elements.get(i - 1) instanceof TakesPart previous) {
                int end = source.rangeOf(previous).end();
                finding.fix(
                        "Join the two lists",
                        new Edit(end, source.tokenRangeOf(element, 0).end() - end, ","));
            } else {
                finding.fix("Remove the second", source.removal(source.rangeOf(element)));
            }
        }
    }

    private static void checkTypes(ModelReview review, TakesPart takes) {
        Map<AgentDeclaration, SkillEntry> byType = new HashMap<>();
        for (SkillEntry skill : takes.getSkills()) {
            AgentDeclaration type = skill.getType().getTarget();
            SkillEntry first = type == null ? null : byType.putIfAbsent(type, skill);
            if (first != null) {
                review.report(
                                Code.GIVEN_TWICE,
                                skill,
                                "the time of " + Wording.cite(type.getName()) + " is given twice",
                                "Keep only one, or write a range such as 4..6.")
                        .related(review.source().rangeOf(first), "first given here");
            }
        }
    }
}
