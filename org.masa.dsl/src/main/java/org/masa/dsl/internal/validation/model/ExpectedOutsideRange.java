package org.masa.dsl.internal.validation.model;

import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.SkillEntry;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.lowering.Quantities;

/** An expected time that the task cannot take. */
final class ExpectedOutsideRange implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        Quantities quantities = review.quantities();
        for (Value value : review.values()) {
            if (!(value.quantity().eContainer() instanceof SkillEntry skill)) {
                continue;
            }
            Quantity low = skill.getTime().getLow();
            Quantity high = Quantities.high(skill.getTime());
            long expected = quantities.millis(value.quantity());
            if (review.isReadable(low)
                    && review.isReadable(high)
                    && (expected < quantities.millis(low) || expected > quantities.millis(high))) {
                String message = "the expected " + review.citeTime(value.quantity()) + " is outside the range of "
                        + review.citeTime(low) + " to " + review.citeTime(high);
                review.report(
                        Code.EXPECTED_OUTSIDE_RANGE,
                        value.quantity(),
                        message,
                        "Choose a time in the range, or widen the range.");
            }
        }
    }
}
