package org.masa.dsl.internal.validation.model;

import org.masa.dsl.internal.ast.QuantityRange;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;

/** A range whose first value is the larger. */
final class ReversedRange implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        for (Value high : review.values()) {
            if (high.quantity().eContainer() instanceof QuantityRange range
                    && high.quantity().equals(range.getHigh())
                    && review.isReadable(range.getLow())) {
                Value low = Value.of(range.getLow());
                if (low.amount(review.quantities()).compareTo(high.amount(review.quantities())) > 0) {
                    report(review, range, high.dimension() == Value.Dimension.TIME);
                }
            }
        }
    }

    private static void report(ModelReview review, QuantityRange range, boolean isTime) {
        String low = isTime ? review.citeTime(range.getLow()) : review.source().quote(range.getLow());
        String high =
                isTime ? review.citeTime(range.getHigh()) : review.source().quote(range.getHigh());
        boolean bare = range.getLow().getUnit() == null && range.getHigh().getUnit() == null;
        String swapped = bare
                ? review.source().quote(range.getHigh()) + ".."
                        + review.source().quote(range.getLow())
                : high + ".." + low;
        review.report(
                        Code.REVERSED_RANGE,
                        range,
                        "this range is reversed: it runs from " + low + " down to " + high,
                        "Put the smaller value first.")
                .fix("Write " + Wording.cite(swapped), review.source().rangeOf(range), swapped);
    }
}
