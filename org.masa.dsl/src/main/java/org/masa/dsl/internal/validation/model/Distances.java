package org.masa.dsl.internal.validation.model;

import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.RequireStatement;
import org.masa.dsl.internal.ast.TaskPoint;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.scoping.Syntax;

/** A {@code require} that mixes a workplace with a time, or that compares workplaces inside one. */
final class Distances implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        for (RequireStatement require : review.all(RequireStatement.class)) {
            TaskPoint from = require.getFrom();
            if (from != null && from.isWorkplace() != require.getTo().isWorkplace()) {
                review.report(
                        Code.MIXED_REQUIRE,
                        require,
                        review.cite(require.getTo()) + " and " + review.cite(from)
                                + " cannot be subtracted: one is a workplace and the other a time",
                        "Use 'workplace' on both sides, or 'start' and 'end'.");
                Syntax.inside(require, Quantity.class).forEach(review::markFaulty);
            } else if (Syntax.isDistance(require) && !Syntax.isOutside(require)) {
                reportMisplaced(review, require);
            }
        }
    }

    private static void reportMisplaced(ModelReview review, RequireStatement require) {
        if (review.hasSyntaxErrors() || !review.isSound(require)) {
            review.markFaulty(require);
            return;
        }
        Finding finding = review.report(
                Code.MISPLACED_DISTANCE,
                require,
                "a distance in workplaces is about the whole line, so it does not belong in a workplace",
                "Move the rule out of the workplace.");
        review.moveOut().offerForRule(finding, require);
    }
}
