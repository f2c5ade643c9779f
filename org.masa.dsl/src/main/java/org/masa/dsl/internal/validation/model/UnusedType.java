package org.masa.dsl.internal.validation.model;

import java.util.HashSet;
import java.util.Set;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.TeamMember;
import org.masa.dsl.internal.ast.TypeReference;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;

/** An agent type that no task names. */
final class UnusedType implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        Set<String> used = new HashSet<>(review.suggestedNames());
        for (TypeReference type : Syntax.all(review.references(), TypeReference.class)) {
            if (type.eContainer() instanceof TeamMember && type.getTarget() != null) {
                used.add(type.getTarget().getName());
            }
        }
        for (AgentDeclaration agent : review.all(AgentDeclaration.class)) {
            if (!used.contains(agent.getName()) && !review.hasSyntaxErrors() && review.isSound(agent)) {
                review.report(
                        Code.UNUSED_TYPE,
                        agent,
                        Wording.noun(agent) + " " + Wording.cite(agent.getName()) + " is unused: no task names it",
                        "Name it after a task's 'takes', or remove it.");
            }
        }
    }
}
