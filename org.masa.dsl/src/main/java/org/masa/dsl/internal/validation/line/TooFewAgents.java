package org.masa.dsl.internal.validation.line;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.solver.AgentType;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.bound.LeastWork;

/**
 * Workplaces that together need more agents of some types than exist. It tries Hall's condition on each single type, on
 * the sets of types that tasks choose from, and on all that are no tools.
 */
public final class TooFewAgents implements LineValidator {
    private static final int MOST_SETS = 100;

    @Override
    public void validate(LineReview review) {
        if (review.source().findings().has(Code.Effect.INFEASIBLE)) {
            return;
        }
        Map<BitSet, Long> demand = new LinkedHashMap<>();
        review.workplaces()
                .forEach(workplace ->
                        workplace.needs().forEach(need -> demand.merge(need.types(), (long) need.agents(), Long::sum)));
        BitSet scarce = new BitSet();
        demand.forEach((types, agents) -> {
            if (types.cardinality() == 1 && agents > LeastWork.count(review.agents(), types)) {
                check(review, types, scarce);
            }
        });
        demand.keySet().stream()
                .filter(types -> types.cardinality() > 1)
                .limit(MOST_SETS)
                .forEach(types -> check(review, types, scarce));
        BitSet wanted = new BitSet();
        demand.keySet().forEach(wanted::or);
        check(review, wanted, scarce);
        check(review, labour(review), scarce);
    }

    /** The types that count towards a crew's size. */
    private static BitSet labour(LineReview review) {
        BitSet labour = new BitSet();
        for (int type = 0; type < review.line().types().size(); type++) {
            labour.set(type, !review.type(type).isTool());
        }
        return labour;
    }

    /** Reports a shortage of these types, unless one of them is already known to be scarce. */
    private static void check(LineReview review, BitSet types, BitSet scarce) {
        if (types.isEmpty() || types.intersects(scarce)) {
            return;
        }
        boolean anyType = review.isWhole() && types.equals(labour(review));
        // A row is named once.
        Map<Declaration, Long> needy = new LinkedHashMap<>();
        for (WorkplaceReview workplace : review.workplaces()) {
            long agents = anyType ? workplace.model().crewLimits().minSize() : 0;
            agents = Math.max(
                    agents,
                    workplace.needs().stream()
                            .filter(need -> need.types().stream().allMatch(types::get))
                            .mapToLong(WorkplaceReview.Need::agents)
                            .sum());
            if (agents > 0) {
                needy.merge(workplace.declaration(), agents, Long::sum);
            }
        }
        long needed = needy.values().stream().mapToLong(Long::longValue).sum();
        if (needed > LeastWork.count(review.agents(), types)) {
            scarce.or(types);
            report(review, types, needy, needed);
        }
    }

    private static void report(LineReview review, BitSet types, Map<Declaration, Long> needy, long needed) {
        AgentType first = review.type(types.nextSetBit(0));
        long supply = LeastWork.count(review.agents(), types);
        String workplaces = Words.list(
                needy.keySet().stream()
                        .map(Declaration::getName)
                        .map(Wording::cite)
                        .toList(),
                "and");
        String message = "too few " + review.noun(types) + "s of type " + review.anyOf(types) + ": the line has "
                + supply + ", but " + workplaces + Words.plural(needy.size(), " needs ", " need ") + needed;
        Range count = review.rangeOf(first.origin());
        Finding finding = review.report(
                Code.TOO_FEW_AGENTS,
                count,
                message,
                "An agent stays at one workplace. Raise a count, lower a crew limit, or let another type do the work.");
        needy.forEach((workplace, agents) ->
                finding.related(review.source().nameRangeOf(workplace), "needs at least " + agents));
        String raised = "count " + (first.count() + needed - supply);
        finding.fix("Write '" + raised + "'", count, raised);
    }
}
