package org.masa.dsl.internal.validation.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.AtPart;
import org.masa.dsl.internal.ast.ClearanceStatement;
import org.masa.dsl.internal.ast.KeepoutPart;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;

/** A task that escapes a clearance or a keep-out because it has no position. */
final class MissingPosition implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        Optional<ClearanceStatement> ofLine = Syntax.first(review.model().getStatements(), ClearanceStatement.class);
        for (WorkplaceDeclaration workplace : review.all(WorkplaceDeclaration.class)) {
            List<TaskDeclaration> unplaced = Syntax.tasks(workplace);
            unplaced.removeIf(
                    task -> Syntax.first(task.getParts(), AtPart.class).isPresent() || review.isDoubtful(task));
            if (unplaced.isEmpty()) {
                continue;
            }
            Syntax.first(workplace.getStatements(), ClearanceStatement.class)
                    .or(() -> ofLine)
                    .map(ClearanceStatement::getValue)
                    .filter(MissingPosition::isPositive)
                    .or(() -> keepOut(workplace))
                    .ifPresent(distance -> unplaced.forEach(task -> report(review, task, distance.eContainer())));
        }
    }

    /** A keep-out concerns every task of a workplace in which its type may work. */
    private static Optional<Quantity> keepOut(WorkplaceDeclaration workplace) {
        return Syntax.tasks(workplace).stream()
                .flatMap(task -> Syntax.skills(task).stream())
                .flatMap(skill -> skill.getMembers().stream())
                .map(member -> member.getType().getTarget())
                .filter(Objects::nonNull)
                .flatMap(agent -> Syntax.first(agent.getParts(), KeepoutPart.class).stream())
                .map(KeepoutPart::getValue)
                .filter(MissingPosition::isPositive)
                .findFirst();
    }

    private static boolean isPositive(Quantity distance) {
        return !distance.isNegative() && distance.getDigits().chars().anyMatch(digit -> digit > '0');
    }

    private static void report(ModelReview review, TaskDeclaration task, EObject rule) {
        String distance = rule.eContainer() instanceof AgentDeclaration agent
                ? "the keep-out of " + Wording.cite(agent.getName())
                : "the clearance";
        review.report(
                        Code.MISSING_POSITION,
                        task,
                        "task " + Wording.cite(task.getName()) + " has no position, so " + distance
                                + " does not protect it",
                        "Say where it is done, such as 'at 2 m'; until then a plan may put anyone next to it.")
                .related(review.source().rangeOf(rule), "this distance applies here");
    }
}
