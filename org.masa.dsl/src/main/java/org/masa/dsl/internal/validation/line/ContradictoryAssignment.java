package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.List;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.text.Names;
import org.masa.solver.Origin;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.bound.SpacingChains;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Spacing;

/** Orders, distances, ties, {@code on}s and fixed tasks that leave a task no workplace. One chain at a time. */
public final class ContradictoryAssignment implements LineValidator {
    private static final String REMEDY = "Remove or loosen one of these statements.";

    @Override
    public void validate(LineReview review) {
        BalanceModel model = review.balance().orElse(null);
        if (model == null || !model.groups().isContradictory()) {
            return;
        }
        SpacingChains chains = new SpacingChains(model);
        List<Spacing> circle = chains.circle();
        if (circle.isEmpty()) {
            chains.overrun().ifPresent(overrun -> report(review, model, overrun));
            return;
        }
        int task = circle.stream().mapToInt(Spacing::from).min().orElseThrow();
        List<Origin> statements = circle.stream().map(Spacing::origin).toList();
        review.reportTogether(
                Code.CONTRADICTORY_ASSIGNMENT,
                statements,
                "these rules lead in a circle: by " + LineReview.cite(statements) + ", task "
                        + Wording.cite(model.task(task).name()) + " would be "
                        + Words.count(circle.stream().mapToLong(Spacing::min).sum(), "workplace") + " after itself",
                REMEDY);
    }

    private static void report(LineReview review, BalanceModel model, SpacingChains.Overrun overrun) {
        List<Origin> statements = new ArrayList<>();
        overrun.held().forEach(task -> statements.add(choiceOf(review, model, task)));
        overrun.spacings().forEach(spacing -> statements.add(spacing.origin()));
        boolean pastTheEnd = overrun.workplace() >= model.workplaceCount();
        String need = statements.isEmpty()
                ? ""
                : "by " + LineReview.cite(statements) + ", it must be in "
                        + (pastTheEnd
                                ? "workplace number " + (overrun.workplace() + 1)
                                : Wording.cite(
                                        model.workplace(overrun.workplace()).name()))
                        + " or later, but ";
        String message = "no workplace is left for task "
                + Wording.cite(model.task(overrun.task()).name()) + ": " + need;
        if (pastTheEnd) {
            review.reportTogether(
                    Code.TOO_FEW_WORKPLACES,
                    statements,
                    message + "the line has only " + model.workplaceCount(),
                    "Add workplaces, or loosen one of these statements.");
            return;
        }
        Origin limit = overrun.ceiling().map(Spacing::origin).orElseGet(() -> choiceOf(review, model, overrun.task()));
        statements.add(limit);
        review.reportTogether(
                Code.CONTRADICTORY_ASSIGNMENT,
                statements,
                message
                        + Wording.cite(limit.text())
                        + (need.isEmpty() ? " allows none that the line has" : " does not allow that"),
                need.isEmpty() ? "Name a workplace that exists; they count from 1." : REMEDY);
    }

    /** A free task's {@code on}, or a fixed task's place in its workplace. */
    private static Origin choiceOf(LineReview review, BalanceModel model, int task) {
        if (model.isFree(task)) {
            return model.task(task).on().orElseThrow().origin();
        }
        Range range = review.taskRange(model, task);
        String workplace = model.workplace(model.allowed(task).nextSetBit(0)).name();
        String text = "workplace " + Names.quote(workplace) + " { task "
                + Names.quote(model.task(task).name()) + " }";
        return new Origin(range.line(), range.offset(), range.length(), text);
    }
}
