package org.masa.dsl.internal.validation.model;

import java.util.List;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.CountPart;
import org.masa.dsl.internal.ast.TakesPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.text.Names;

/** An agent type without a count, or a task without a time. */
final class MissingPart implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        List<AgentDeclaration> agents = review.all(AgentDeclaration.class);
        for (AgentDeclaration agent : agents) {
            if (Syntax.first(agent.getParts(), CountPart.class).isEmpty() && !review.isDoubtful(agent)) {
                review.report(
                                Code.MISSING_COUNT,
                                agent,
                                Wording.noun(agent) + " " + Wording.cite(agent.getName()) + " has no 'count'",
                                "Say how many there are, such as 'count 2'.")
                        .fix(
                                "Add 'count 1'",
                                new Edit(review.source().nameRangeOf(agent).end(), 0, " count 1"));
            }
        }
        for (TaskDeclaration task : review.all(TaskDeclaration.class)) {
            if (Syntax.first(task.getParts(), TakesPart.class).isEmpty() && !review.isDoubtful(task)) {
                String takes = "takes "
                        + (agents.isEmpty()
                                ? "Fitter"
                                : Names.quote(agents.get(0).getName())) + " 1";
                review.report(
                                Code.MISSING_TAKES,
                                task,
                                "task " + Wording.cite(task.getName()) + " has no 'takes'",
                                "Say who can do it and in what time, such as " + Wording.cite(takes) + ".")
                        .fix(
                                "Add " + Wording.cite(takes),
                                new Edit(review.source().rangeOf(task).end(), 0, " " + takes));
            }
        }
    }
}
