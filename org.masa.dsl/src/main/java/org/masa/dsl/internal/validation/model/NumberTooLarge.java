package org.masa.dsl.internal.validation.model;

import java.math.BigDecimal;
import java.util.Locale;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.solver.Unit;
import org.masa.solver.internal.Limits;

/** A number past the limits, below which no sum overflows. */
public final class NumberTooLarge implements ModelValidator {
    /** Reading a number takes time quadratic in its digits. */
    private static final int MOST_DIGITS = 100;

    @Override
    public void validate(ModelReview review) {
        for (Value value : review.values()) {
            if (value.quantity().getDigits().length() > MOST_DIGITS) {
                review.report(
                        Code.NUMBER_TOO_LARGE,
                        value.quantity(),
                        "this number is past the limit of " + MOST_DIGITS + " digits",
                        "Write a shorter one.");
            } else if (value.amount(review.quantities()).abs().compareTo(limit(value)) > 0) {
                review.report(
                        Code.NUMBER_TOO_LARGE,
                        value.quantity(),
                        review.cite(value.quantity()) + " is too large: the limit for " + value.subject() + " is "
                                + describe(value),
                        "Check the number and its unit.");
            }
        }
    }

    private static BigDecimal limit(Value value) {
        return switch (value.dimension()) {
            case TIME -> BigDecimal.valueOf(Limits.MILLIS);
            case LENGTH -> Limits.METRES;
            case COUNT -> BigDecimal.valueOf(Limits.COUNT);
            case COST -> Limits.COST;
        };
    }

    private static String describe(Value value) {
        long limit = limit(value).longValue();
        return switch (value.dimension()) {
            case TIME -> String.format(Locale.ROOT, "%,d h", limit / Unit.HOURS.millis());
            case LENGTH -> String.format(Locale.ROOT, "%,d m", limit);
            case COUNT, COST -> String.format(Locale.ROOT, "%,d", limit);
        };
    }
}
