package org.masa.dsl.internal.validation.line;

import java.util.List;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.internal.Rules;

/** An {@code apart}, {@code together} or {@code separate} that names only one task, however often. */
public final class NeedlessRule implements LineValidator {
    @Override
    public void validate(LineReview review) {
        for (List<Rule> rules : review.rulesByBlock()) {
            for (Rule.Apart apart : Rules.of(rules).aparts()) {
                check(review, Code.NEEDLESS_APART, apart.tasks(), apart.origin(), "must not overlap");
            }
        }
        AssignmentRule.Visitor visitor = new AssignmentRule.Visitor() {
            @Override
            public void together(AssignmentRule.Together rule) {
                check(review, Code.NEEDLESS_RULE, rule.tasks(), rule.origin(), "must share a workplace");
            }

            @Override
            public void separate(AssignmentRule.Separate rule) {
                check(review, Code.NEEDLESS_RULE, rule.tasks(), rule.origin(), "must not share a workplace");
            }

            @Override
            public void distance(AssignmentRule.Distance rule) {}
        };
        review.line().assignmentRules().forEach(rule -> rule.accept(visitor));
    }

    private static void check(LineReview review, Code code, List<String> tasks, Origin origin, String meaning) {
        if (tasks.size() < 2) {
            review.report(
                    code,
                    review.rangeOf(origin),
                    "this rule has no effect, because it names only one task",
                    "List at least two tasks that " + meaning + ".");
        }
    }
}
