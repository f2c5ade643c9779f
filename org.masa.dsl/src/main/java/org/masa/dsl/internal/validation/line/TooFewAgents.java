package org.masa.dsl.internal.validation.line;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.Declaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.solver.AgentType;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.bound.LeastWork;
import org.masa.solver.internal.bound.TypeSets;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Mode;

/**
 * Workplaces, or the tasks of a {@code separate}, that together need more agents of some types than exist. It tries
 * Hall's condition on each single type, on the sets of types that tasks choose from, and on all that are no tools.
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
        review.balance()
                .ifPresent(model ->
                        model.separations().forEach(separation -> checkSeparate(review, model, separation, scarce)));
    }

    /** No two such tasks can share an agent. */
    private static void checkSeparate(
            LineReview review, BalanceModel model, BalanceModel.Separation separation, BitSet scarce) {
        List<Mode[]> tasks = Arrays.stream(separation.activities())
                .distinct()
                .mapToObj(model::modes)
                .toList();
        List<BitSet> ofTasks = tasks.stream().map(TypeSets::of).distinct().toList();
        for (BitSet types : TypeSets.toTry(ofTasks, model.crewLimits(0).counted())) {
            long needed = tasks.stream()
                    .mapToLong(modes -> TypeSets.fewest(modes, types))
                    .sum();
            if (!types.intersects(scarce) && needed > LeastWork.count(review.agents(), types)) {
                scarce.or(types);
                report(review, types, "the tasks of " + LineReview.cite(List.of(separation.origin())) + " need", needed)
                        .related(review.rangeOf(separation.origin()), "puts its tasks in different workplaces");
            }
        }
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
            List<String> names = needy.keySet().stream()
                    .map(Declaration::getName)
                    .map(Wording::cite)
                    .toList();
            Finding finding = report(
                    review, types, Words.list(names, "and") + Words.plural(names.size(), " needs", " need"), needed);
            needy.forEach((workplace, agents) ->
                    finding.related(review.source().nameRangeOf(workplace), "needs at least " + agents));
        }
    }

    private static Finding report(LineReview review, BitSet types, String whoNeeds, long needed) {
        AgentType first = review.type(types.nextSetBit(0));
        long supply = LeastWork.count(review.agents(), types);
        String message = "too few " + review.noun(types) + "s of type " + review.anyOf(types) + ": the line has "
                + supply + ", but " + whoNeeds + " " + needed;
        Range count = review.rangeOf(first.origin());
        Finding finding = review.report(
                Code.TOO_FEW_AGENTS,
                count,
                message,
                "An agent stays at one workplace. Raise a count, lower a crew limit, or let another type do the work.");
        String raised = "count " + (first.count() + needed - supply);
        finding.fix("Write '" + raised + "'", count, raised);
        return finding;
    }
}
