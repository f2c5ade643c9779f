package org.masa.dsl.internal.validation.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
        FreeTasks free = new FreeTasks(review.model());
        Optional<Quantity> keepOutAnywhere = keepOut(free.anywhere());
        List<TaskDeclaration> unplacedAnywhere = unplaced(review, free.anywhere());
        Set<TaskDeclaration> reported = new HashSet<>();
        for (WorkplaceDeclaration workplace : review.all(WorkplaceDeclaration.class)) {
            List<TaskDeclaration> tasks = free.boundFor(workplace);
            List<TaskDeclaration> unplaced = unplaced(review, tasks);
            if (unplaced.isEmpty() && unplacedAnywhere.isEmpty()) {
                continue;
            }
            Optional<Quantity> distance = Syntax.first(workplace.getStatements(), ClearanceStatement.class)
                    .or(() -> ofLine)
                    .map(ClearanceStatement::getValue)
                    .filter(MissingPosition::isPositive)
                    .or(() -> keepOut(tasks))
                    .or(() -> keepOutAnywhere);
            if (distance.isPresent()) {
                unplaced.addAll(unplacedAnywhere);
                unplacedAnywhere.clear();
                for (TaskDeclaration task : unplaced) {
                    if (reported.add(task)) {
                        report(review, task, distance.get().eContainer());
                    }
                }
            }
        }
    }

    private static List<TaskDeclaration> unplaced(ModelReview review, List<TaskDeclaration> tasks) {
        List<TaskDeclaration> unplaced = new ArrayList<>(tasks);
        unplaced.removeIf(task -> Syntax.first(task.getParts(), AtPart.class).isPresent() || review.isDoubtful(task));
        return unplaced;
    }

    /** A keep-out concerns every task of a workplace in which its type may work. */
    private static Optional<Quantity> keepOut(List<TaskDeclaration> tasks) {
        return tasks.stream()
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
