package org.masa.dsl.internal.validation.line;

import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.TaktStatement;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.scoping.Syntax;

/** A takt below a lower bound on the cycle time. It names the greatest bound that a chain or a workload gives. */
public final class TaktUnreachable implements LineValidator {
    @Override
    public void validate(LineReview review) {
        if (review.line().takt().isEmpty() || review.source().findings().has(Code.Effect.INFEASIBLE)) {
            return;
        }
        long takt = review.line().takt().getAsLong();
        new TaktBounds(review, takt).greatestAbove().ifPresent(bound -> {
            Range statement = review.source()
                    .rangeOf(Syntax.first(review.model().getStatements(), TaktStatement.class)
                            .orElseThrow());
            Finding finding = review.report(
                    Code.TAKT_UNREACHABLE,
                    statement,
                    "the takt of " + review.time(takt) + " cannot be met: " + bound.reason(),
                    bound.remedy());
            if (bound.cluster() != null) {
                finding.related(bound.cluster().nameRange(), "needs at least " + review.time(bound.millis()));
            }
        });
    }
}
