package org.masa.dsl.internal.validation.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.CrewStatement;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.QuantityRange;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.solver.Unit;
import org.masa.solver.internal.Times;

/** A time finer than a millisecond, a part of an agent, or more decimals than are kept. */
final class TooFine implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        for (Value value : review.values()) {
            if (value.quantity().getDigits().indexOf('.') < 0) {
                continue;
            }
            BigDecimal amount = value.amount(review.quantities());
            int decimals = value.dimension().decimals;
            if (amount.stripTrailingZeros().scale() > decimals) {
                report(review, value, amount.setScale(decimals, RoundingMode.HALF_UP), decimals);
            }
        }
    }

    private static void report(ModelReview review, Value value, BigDecimal rounded, int decimals) {
        Quantity quantity = value.quantity();
        switch (value.dimension()) {
            case TIME -> {
                String seconds = Times.exact(rounded.longValueExact(), Unit.SECONDS);
                Finding finding = review.report(
                        Code.TOO_FINE,
                        quantity,
                        review.citeTime(quantity) + " is finer than 1 ms",
                        "Times are exact to the millisecond; the nearest is " + seconds + ".");
                // A unit at the high end of a range would change the low end too.
                if (!(quantity.eContainer() instanceof QuantityRange range) || range.getHigh() != quantity) {
                    finding.fix("Round to " + seconds, review.source().rangeOf(quantity), seconds);
                }
            }
            case COUNT ->
                review.report(
                        Code.TOO_FINE,
                        quantity,
                        value.subject() + " is a whole number, not " + review.cite(quantity),
                        quantity.eContainer().eContainer() instanceof AgentDeclaration
                                        || quantity.eContainer().eContainer() instanceof CrewStatement
                                ? "An agent stands at one workplace for the whole cycle; round the number."
                                : "Round the number.");
            case LENGTH, COST, SHARE ->
                review.report(
                        Code.TOO_FINE,
                        quantity,
                        value.subject() + " has at most " + decimals + " decimals",
                        "Round the number.");
        }
    }
}
