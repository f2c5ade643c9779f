package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.masa.dsl.Diagnostic.Range;
import org.masa.solver.Rule;
import org.masa.solver.internal.Words;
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
    static List<LagTerm> of(List<Lag> lags, Site site, LineReview review) {
        WorkplaceModel model = site.model();
        List<LagTerm> terms = new ArrayList<>();
        for (Lag lag : lags) {
            Rule rule = lag.rule();
            if (rule != null) {
                boolean allows = isUpper(lag, rule, model);
                String label = rule instanceof Rule.Order
                        ? "wait"
                        : "line " + rule.origin().line() + ":";
                terms.add(new LagTerm(
                        label, allows ? -lag.min() : lag.min(), allows, review.rangeOf(rule.origin()), true));
            } else if (lag.from() != model.origin()) {
                int task = WorkplaceModel.taskOf(lag.from());
                terms.add(new LagTerm(
                        site.taskName(task),
                        Math.abs(lag.min()),
                        model.isEnd(lag.from()),
                        site.taskRange(task),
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

    String part(LineReview review) {
        if (isRule && !allows && millis == 0) {
            return "sets the order";
        }
        return (allows ? "allows at most " : "needs at least ") + review.time(millis);
    }

    private static boolean isUpper(Lag lag, Rule rule, WorkplaceModel model) {
        if (rule instanceof Rule.Require require) {
            int measured = WorkplaceModel.start(model.indexOf(require.to().task()))
                    + (require.to().isEnd() ? 1 : 0);
            return lag.from() == measured && require.max().equals(OptionalLong.of(-lag.min()));
        }
        return model.isEnd(lag.to()) || (lag.from() < model.origin() && !model.isEnd(lag.from()));
    }
}
