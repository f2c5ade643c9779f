package org.masa.dsl.internal.validation.model;

import org.masa.dsl.internal.ast.OrderStatement;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.lowering.Quantities;

/** A minus sign anywhere but in a position or a {@code require}. */
final class NegativeValue implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        for (Value value : review.values()) {
            Quantity quantity = value.quantity();
            if (quantity.isNegative()
                    && !value.signed()
                    && Quantities.number(quantity).signum() < 0) {
                String remedy = quantity.eContainer().eContainer() instanceof OrderStatement
                        ? "To let tasks overlap, write a rule such as 'require start(b) - end(a) >= -5'."
                        : "Write 0 or more.";
                review.report(Code.NEGATIVE_VALUE, quantity, value.subject() + " cannot be negative", remedy)
                        .fix("Remove the minus sign", review.source().tokenRangeOf(quantity, 0), "");
            }
        }
    }
}
