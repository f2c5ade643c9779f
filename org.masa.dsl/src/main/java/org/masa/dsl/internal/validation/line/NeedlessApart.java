package org.masa.dsl.internal.validation.line;

import org.masa.dsl.internal.diagnostics.Code;
import org.masa.solver.Rule;

/** An {@code apart} that names only one task, however often. */
public final class NeedlessApart implements LineValidator {
    @Override
    public void validate(LineReview review) {
        for (WorkplaceReview workplace : review.workplaces()) {
            for (Rule.Apart rule : workplace.model().aparts()) {
                if (rule.tasks().size() < 2) {
                    review.report(
                            Code.NEEDLESS_APART,
                            review.rangeOf(rule.origin()),
                            "this rule has no effect, because it names only one task",
                            "List at least two tasks that must not overlap.");
                }
            }
        }
    }
}
