package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.List;
import org.masa.dsl.Diagnostic.Range;
import org.masa.solver.Rule;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.analysis.Cause;
import org.masa.solver.internal.analysis.RuleLag;
import org.masa.solver.internal.bound.Witness;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * A lag as its author would see it: something that needs time, or that allows only so much.
 *
 * @param label a task's name, or what stands for a rule in a sum
 * @param millis how much it needs or allows
 * @param range its statement
 */
record LagTerm(String label, long millis, boolean allows, Range range, boolean isRule) {
    /** Describes lags in their order, but for "nothing starts before 0", which nobody wrote. */
    static List<LagTerm> of(List<Lag> lags, WorkplaceReview workplace, LineReview review) {
        WorkplaceModel model = workplace.model();
        List<LagTerm> terms = new ArrayList<>();
        for (Lag lag : lags) {
            Rule rule = lag.rule();
            if (rule != null) {
                RuleLag part = RuleLag.of(lag, rule, model);
                boolean allows = part.isUpper();
                String label = part.cause() != Cause.REQUIRE
                        ? "wait"
                        : "line " + rule.origin().line() + ":";
                terms.add(new LagTerm(
                        label, allows ? -lag.min() : lag.min(), allows, review.rangeOf(rule.origin()), true));
            } else if (lag.from() != model.origin()) {
                int task = WorkplaceModel.taskOf(lag.from());
                terms.add(new LagTerm(
                        workplace.taskName(task),
                        Math.abs(lag.min()),
                        model.isEnd(lag.from()),
                        workplace.taskRange(task),
                        false));
            }
        }
        return terms;
    }

    /** Returns "mix 3 min + wait 30 min". */
    static String sum(List<LagTerm> terms, LineReview review) {
        return Words.chain(
                terms.stream()
                        .filter(term -> term.millis() != 0)
                        .map(term -> term.label() + " " + review.time(term.millis()))
                        .toList(),
                " + ");
    }

    static String sum(Witness.Chain chain, WorkplaceReview workplace, LineReview review) {
        return sum(
                of(chain.lags(), workplace, review).stream()
                        .map(LagTerm::asNeed)
                        .toList(),
                review);
    }

    /** Allowing some time is needing its negative. */
    private LagTerm asNeed() {
        return allows ? new LagTerm(label, -millis, false, range, isRule) : this;
    }

    String part(LineReview review) {
        if (isRule && !allows && millis == 0) {
            return "sets the order";
        }
        return (allows ? "allows at most " : "needs at least ") + review.time(millis);
    }
}
