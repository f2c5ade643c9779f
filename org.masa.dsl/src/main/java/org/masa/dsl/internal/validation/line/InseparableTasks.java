package org.masa.dsl.internal.validation.line;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.solver.Origin;
import org.masa.solver.Row;
import org.masa.solver.internal.bound.SpacingChains;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Groups;
import org.masa.solver.internal.model.Spacing;

/** A {@code separate} of tasks that must share a workplace, or of more tasks than they have workplaces. */
public final class InseparableTasks implements LineValidator {
    /** Each explanation costs a pass over the rules. */
    private static final int MOST_REPORTED = 20;

    @Override
    public void validate(LineReview review) {
        BalanceModel model = review.balance().orElse(null);
        // After a contradiction among the other rules, the windows mean nothing.
        if (model == null
                || !model.groups().isContradictory()
                || review.source().findings().has(Code.Effect.INFEASIBLE)) {
            return;
        }
        SpacingChains chains = new SpacingChains(model);
        int reported = 0;
        for (BalanceModel.Separation separation : model.separations()) {
            if (reported < MOST_REPORTED
                    && (reportsPair(review, model, separation, chains) || reportsCount(review, model, separation))) {
                reported++;
            }
        }
    }

    private static boolean reportsPair(
            LineReview review, BalanceModel model, BalanceModel.Separation separation, SpacingChains chains) {
        Groups groups = model.groups();
        Map<Integer, Integer> ofGroup = new HashMap<>();
        Map<Integer, Integer> ofWorkplace = new HashMap<>();
        for (int task : separation.activities()) {
            Integer tied = ofGroup.putIfAbsent(groups.of(task), task);
            if (tied != null) {
                List<Origin> ties = chains.ties(tied, task).stream()
                        .map(Spacing::origin)
                        .distinct()
                        .toList();
                Finding finding =
                        reportPair(review, model, separation, tied, task, "share one by " + LineReview.cite(ties));
                ties.forEach(tie -> finding.related(review.rangeOf(tie), "keeps them together"));
                return true;
            }
            BitSet where = groups.workplaces(groups.of(task));
            Integer beside = where.cardinality() == 1 ? ofWorkplace.putIfAbsent(where.nextSetBit(0), task) : null;
            if (beside != null) {
                String only = Wording.cite(model.workplace(where.nextSetBit(0)).name());
                reportPair(review, model, separation, beside, task, "both can only be in " + only)
                        .related(review.taskRange(model, beside), "can only be in " + only)
                        .related(review.taskRange(model, task), "can only be in " + only);
                return true;
            }
        }
        return false;
    }

    private static Finding reportPair(
            LineReview review, BalanceModel model, BalanceModel.Separation separation, int a, int b, String reason) {
        return review.report(
                Code.INSEPARABLE_TASKS,
                review.rangeOf(separation.origin()),
                "tasks " + Wording.cite(model.task(a).name()) + " and "
                        + Wording.cite(model.task(b).name()) + " must be in different workplaces, but " + reason,
                "Take one out of this rule, or loosen what keeps them in one workplace. A wait does so, too.");
    }

    private static boolean reportsCount(LineReview review, BalanceModel model, BalanceModel.Separation separation) {
        BitSet open = new BitSet();
        for (int task : separation.activities()) {
            open.or(model.groups().workplaces(model.groups().of(task)));
        }
        int needed = separation.activities().length;
        if (open.cardinality() >= needed) {
            return false;
        }
        boolean anywhere = open.cardinality() == model.workplaceCount();
        Finding finding = review.report(
                Code.TOO_FEW_WORKPLACES,
                review.rangeOf(separation.origin()),
                "these tasks need " + needed + " different workplaces, but "
                        + (anywhere ? "the line has only " : "they can go to only ") + open.cardinality(),
                anywhere
                        ? "Add workplaces, or separate fewer tasks."
                        : "Let them go to more workplaces, or separate fewer tasks.");
        List<Row> rows = review.line().rows();
        if (anywhere && rows.size() == 1) {
            Range count = review.rangeOf(rows.get(0).origin());
            String raised = "count " + (rows.get(0).count() + needed - open.cardinality());
            finding.related(count, "the number of workplaces").fix("Write '" + raised + "'", count, raised);
        }
        return true;
    }
}
