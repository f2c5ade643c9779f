package org.masa.dsl.internal.validation.line;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.internal.Limits;
import org.masa.solver.internal.Rules;
import org.masa.solver.internal.StatementText;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.bound.Witness;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Statements;

/** A wait that keeps free tasks in one workplace for longer than the takt, where a distance was probably meant. */
public final class LongWait implements LineValidator {
    /** Each fix is tried on the whole line. */
    private static final int MOST_FIXES_TRIED = 4;

    private static final int MOST_PAIRS = 8;

    @Override
    public void validate(LineReview review) {
        long takt = review.line().takt().orElse(0);
        if (takt == 0 || review.source().findings().has(Code.Effect.INFEASIBLE)) {
            return;
        }
        Map<Origin, Rule.Order> waits = new HashMap<>();
        for (Rule.Order order : Rules.of(review.line().rules()).orders()) {
            if ((order.minWait() > 0 || order.maxWait().isPresent())
                    && order.tasks().stream().anyMatch(review::isFree)) {
                waits.put(order.origin(), order);
            }
        }
        int reported = 0;
        for (WorkplaceReview cluster : waits.isEmpty() ? List.<WorkplaceReview>of() : review.clusters()) {
            Witness.Chain chain = Witness.Chain.of(cluster.network());
            Optional<Rule.Order> longest = chain.lags().stream()
                    .flatMap(lag -> Stream.ofNullable(lag.rule()))
                    .flatMap(rule -> Stream.ofNullable(waits.get(rule.origin())))
                    .max(Comparator.comparingLong(Rule.Order::minWait));
            if (chain.time() > takt && longest.isPresent()) {
                review.longWaits().add(cluster);
                report(review, cluster, chain, longest.get(), reported++ < MOST_FIXES_TRIED);
            }
        }
    }

    private static void report(
            LineReview review, WorkplaceReview cluster, Witness.Chain chain, Rule.Order order, boolean triesFix) {
        long takt = review.line().takt().orElseThrow();
        // One task may end with its cycle and the other start with its own, so only the workplaces between them count.
        int least = order.minWait() == 0 ? 0 : (int) Math.min(Limits.COUNT, (order.minWait() + takt - 1) / takt + 1);
        OptionalInt most = order.maxWait().isPresent() ? OptionalInt.of(Math.max(1, least)) : OptionalInt.empty();
        List<AssignmentRule> distances = pairs(order)
                .limit(MOST_PAIRS + 1)
                .<AssignmentRule>map(pair -> new AssignmentRule.Distance(
                        pair.get(1), Optional.of(pair.get(0)), OptionalInt.of(least), most, order.origin()))
                .toList();
        StatementText text = new StatementText(review.line().unit(), Names::quote);
        Range range = review.rangeOf(order.origin());
        Finding finding = review.report(
                Code.LONG_WAIT,
                range,
                "this wait keeps its tasks in one workplace for at least " + review.time(chain.time()) + " ("
                        + LagTerm.sum(chain, cluster, review) + "), but the takt is " + review.time(takt),
                "If the product may move on meanwhile, write a distance instead: " + text.rule(distances.get(0)));
        // No distance keeps a greatest wait.
        if (triesFix && most.isEmpty() && distances.size() <= MOST_PAIRS && canReplace(review, order, distances)) {
            finding.fix(
                    "Wait by a distance of " + Words.count(least, "workplace"),
                    range,
                    distances.stream()
                            .map(text::rule)
                            .collect(Collectors.joining(review.source().lines().lineBreak())));
        }
    }

    private static Stream<List<String>> pairs(Rule.Order order) {
        return IntStream.range(1, order.stages().size())
                .boxed()
                .flatMap(arrow -> order.stages().get(arrow - 1).stream()
                        .limit(MOST_PAIRS + 1)
                        .flatMap(earlier -> order.stages().get(arrow).stream().map(later -> List.of(earlier, later))));
    }

    private static boolean canReplace(LineReview review, Rule order, List<AssignmentRule> distances) {
        Line line = review.line();
        Line changed = line.withFreeWork(
                line.freeTasks(),
                line.rules().stream().filter(rule -> !rule.equals(order)).toList(),
                Stream.concat(line.assignmentRules().stream(), distances.stream())
                        .toList());
        return !new BalanceModel(changed, Statements.ALL).groups().isContradictory();
    }
}
