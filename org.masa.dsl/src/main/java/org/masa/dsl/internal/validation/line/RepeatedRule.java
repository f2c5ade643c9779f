package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.solver.AssignmentRule;
import org.masa.solver.CrewLimit;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.TimePoint;

/** A rule that says what earlier ones already say, or a second limit on the same part of a crew. */
public final class RepeatedRule implements LineValidator {
    @Override
    public void validate(LineReview review) {
        for (List<Rule> rules : review.rulesByBlock()) {
            Map<List<?>, Origin> said = new HashMap<>();
            for (Rule rule : rules) {
                Claims claims = new Claims(new ArrayList<>());
                rule.accept(claims);
                check(review, rule.origin(), claims.claims(), said);
            }
        }
        Map<List<?>, Origin> said = new HashMap<>();
        for (AssignmentRule rule : review.line().assignmentRules()) {
            Claims claims = new Claims(new ArrayList<>());
            rule.accept(claims);
            check(review, rule.origin(), claims.claims(), said);
        }
        review.written().forEach(workplace -> checkCrew(review, workplace.crewLimits()));
    }

    private static void check(LineReview review, Origin rule, List<List<?>> claims, Map<List<?>, Origin> said) {
        Origin earlier = said.get(claims.get(0));
        if (earlier != null && claims.stream().allMatch(said::containsKey)) {
            reportRepetition(review, rule, earlier);
        }
        claims.forEach(claim -> said.putIfAbsent(claim, rule));
    }

    /** Splits a rule into claims that are equal if they mean the same. They hold no records, whose first hashCode slows a cold start. */
    private record Claims(List<List<?>> claims) implements Rule.Visitor, AssignmentRule.Visitor {
        @Override
        public void order(Rule.Order order) {
            for (int arrow = 1; arrow < order.stages().size(); arrow++) {
                claims.add(List.of(
                        new HashSet<>(order.stages().get(arrow - 1)),
                        new HashSet<>(order.stages().get(arrow)),
                        order.minWait(),
                        order.maxWait()));
            }
        }

        @Override
        public void require(Rule.Require require) {
            claims.add(List.of(
                    require.tasks(),
                    require.to().isEnd(),
                    require.from().map(TimePoint::isEnd),
                    require.min(),
                    require.max()));
        }

        @Override
        public void apart(Rule.Apart apart) {
            claims.add(List.of(new HashSet<>(apart.tasks())));
        }

        @Override
        public void together(AssignmentRule.Together together) {
            claims.add(List.of("together", new HashSet<>(together.tasks())));
        }

        @Override
        public void separate(AssignmentRule.Separate separate) {
            claims.add(List.of("separate", new HashSet<>(separate.tasks())));
        }

        @Override
        public void distance(AssignmentRule.Distance distance) {
            claims.add(List.of(distance.tasks(), distance.min(), distance.max()));
        }
    }

    private static void checkCrew(LineReview review, List<CrewLimit> limits) {
        Map<Optional<String>, CrewLimit> byType = new HashMap<>();
        for (CrewLimit limit : limits) {
            CrewLimit first = byType.putIfAbsent(limit.type(), limit);
            if (first != null && first.min() == limit.min() && first.max() == limit.max()) {
                reportRepetition(review, limit.origin(), first.origin());
            } else if (first != null) {
                review.report(
                                Code.REPEATED_RULE,
                                review.rangeOf(limit.origin()),
                                "this crew is limited twice, and both limits hold",
                                "Merge them into one.")
                        .related(review.rangeOf(first.origin()), "the first limit");
            }
        }
    }

    private static void reportRepetition(LineReview review, Origin repeated, Origin earlier) {
        Range range = review.rangeOf(repeated);
        review.report(
                        Code.REPEATED_RULE,
                        range,
                        "this rule is repeated: line " + earlier.line() + " already says it",
                        "Remove it, or check whether other tasks were meant.")
                .related(review.rangeOf(earlier), "first said here")
                .fix("Remove the repeated rule", review.source().removal(range));
    }
}
