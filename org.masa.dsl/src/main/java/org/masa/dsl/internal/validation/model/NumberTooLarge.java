package org.masa.dsl.internal.validation.model;

import java.util.Locale;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.solver.Unit;

/** A number past the limits, below which no sum overflows. */
final class NumberTooLarge implements ModelValidator {
    /** Reading a number takes time quadratic in its digits. */
    private static final int MOST_DIGITS = 100;

    @Override
    public void validate(ModelReview review) {
        for (Value value : review.values()) {
            Quantity number = value.quantity();
            if (number.getDigits().length() > MOST_DIGITS) {
                String message = "this number is past the limit of " + MOST_DIGITS + " digits";
                review.report(Code.NUMBER_TOO_LARGE, number, message, "Write a shorter one.");
            } else if (value.amount(review.quantities()).abs().compareTo(value.dimension().limit) > 0) {
                String message = review.cite(number) + " is too large: the limit for " + value.subject() + " is "
                        + describe(value);
                review.report(Code.NUMBER_TOO_LARGE, number, message, "Check the number and its unit.");
            }
        }
    }

    private static String describe(Value value) {
        long limit = value.dimension().limit.longValue();
        return switch (value.dimension()) {
            case TIME -> String.format(Locale.ROOT, "%,d h", limit / Unit.HOURS.millis());
            case LENGTH -> String.format(Locale.ROOT, "%,d m", limit);
            case COUNT, COST, SHARE -> String.format(Locale.ROOT, "%,d", limit);
        };
    }
}
