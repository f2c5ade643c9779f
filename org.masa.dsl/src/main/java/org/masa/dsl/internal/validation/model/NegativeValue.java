package org.masa.dsl.internal.validation.model;

import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.OrderStatement;
import org.masa.dsl.internal.ast.Place;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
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
                if (quantity.eContainer().eContainer() instanceof Place place) {
                    reportHyphen(review, place, quantity);
                    continue;
                }
                String remedy = quantity.eContainer().eContainer() instanceof OrderStatement
                        ? "To let tasks overlap, write a rule such as 'require start(b) - end(a) >= -5'."
                        : "Write 0 or more.";
                review.report(Code.NEGATIVE_VALUE, quantity, value.subject() + " cannot be negative", remedy)
                        .fix("Remove the minus sign", review.source().tokenRangeOf(quantity, 0), "");
            }
        }
    }

    /** Plans write {@code S-2} for what a file calls {@code S 2}. */
    private static void reportHyphen(ModelReview review, Place place, Quantity number) {
        Range sign = review.source().tokenRangeOf(number, 0);
        boolean joins = review.source().rangeOf(place.getWorkplace()).end() == sign.offset();
        String meant = review.source().quote(place.getWorkplace()) + " " + number.getDigits();
        review.report(
                        Code.NEGATIVE_VALUE,
                        number,
                        "a workplace's number follows its row's name after a space, without a hyphen",
                        "Write " + Wording.cite(meant) + ".")
                .fix("Remove the hyphen", sign, joins ? " " : "");
    }
}
