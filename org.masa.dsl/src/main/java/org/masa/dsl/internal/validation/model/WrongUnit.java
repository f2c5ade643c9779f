package org.masa.dsl.internal.validation.model;

import java.util.Set;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.Quantity;
import org.masa.dsl.internal.ast.UnitStatement;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.lowering.Quantities;
import org.masa.dsl.internal.validation.model.Value.Dimension;

/** A length where a time belongs or the reverse, or a unit on a count, a cost or a share. */
final class WrongUnit implements ModelValidator {
    private static final String TIME_UNITS = "Times take ms, s, min or h.";

    @Override
    public void validate(ModelReview review) {
        for (UnitStatement statement : review.all(UnitStatement.class)) {
            if (Quantities.isLengthUnit(statement.getSymbol())) {
                Range symbol = review.source().tokenRangeOf(statement, 1);
                Finding finding = review.report(
                        Code.WRONG_UNIT,
                        statement,
                        symbol,
                        "'unit' sets the unit of times, but " + Wording.cite(statement.getSymbol())
                                + " is a unit of length",
                        TIME_UNITS + " A bare length is always in metres.");
                offerMinutes(finding, statement.getSymbol(), symbol);
            }
        }
        for (Value value : review.values()) {
            String unit = value.quantity().getUnit();
            if (unit != null
                    && value.dimension() != (Quantities.isLengthUnit(unit) ? Dimension.LENGTH : Dimension.TIME)) {
                report(review, value, unit);
            }
        }
    }

    private static void report(ModelReview review, Value value, String unit) {
        Quantity quantity = value.quantity();
        Range symbol = review.source().tokenRangeOf(quantity, quantity.isNegative() ? 2 : 1);
        String found = value.subject() + " cannot be in " + Wording.cite(unit) + ", a unit of "
                + (Quantities.isLengthUnit(unit) ? "length" : "time");
        switch (value.dimension()) {
            case TIME -> offerMinutes(review.report(Code.WRONG_UNIT, quantity, found, TIME_UNITS), unit, symbol);
            case LENGTH ->
                review.report(Code.WRONG_UNIT, quantity, found, "Lengths take mm, cm, m, in or ft.")
                        .fix("Write 'm'", symbol, "m");
            case COUNT, COST, SHARE ->
                review.report(Code.WRONG_UNIT, quantity, value.subject() + " takes no unit", "Write the bare number.")
                        .fix("Remove the unit", review.source().removal(symbol));
        }
    }

    private static void offerMinutes(Finding finding, String unit, Range symbol) {
        if (Set.of("m", "mm", "in").contains(unit)) {
            finding.fix("Write 'min'", symbol, "min");
        }
    }
}
