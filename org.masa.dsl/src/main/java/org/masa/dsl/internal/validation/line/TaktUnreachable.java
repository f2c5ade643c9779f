package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.TaktStatement;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.solver.Rule;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.bound.LeastWork;
import org.masa.solver.internal.bound.Presence;
import org.masa.solver.internal.bound.Witness;
import org.masa.solver.internal.model.WorkplaceModel;

/** A takt below a lower bound on the cycle time. It names the greatest bound that a chain or a workload gives. */
public final class TaktUnreachable implements LineValidator {
    private static final String MORE_AGENTS = "Raise the takt, add agents, or shorten tasks.";

    /** No cycle is shorter than the witness's time. The reason is worded only for the greatest bound. */
    private record Bound(
            Witness witness,
            Supplier<String> reason,
            String remedy,
            @Nullable WorkplaceReview workplace) {
        long millis() {
            return witness.time();
        }
    }

    @Override
    public void validate(LineReview review) {
        if (review.line().takt().isEmpty() || review.source().findings().has(Code.Effect.INFEASIBLE)) {
            return;
        }
        List<Bound> bounds = new ArrayList<>();
        for (WorkplaceReview workplace : review.workplaces()) {
            addChains(review, workplace, bounds);
        }
        for (WorkplaceReview workplace : review.workplaces()) {
            workplace.work().spread().ifPresent(work -> bounds.add(workload(review, work, workplace)));
        }
        LeastWork.spread(
                        review.workplaces().stream().map(WorkplaceReview::work).toList(),
                        review.agents())
                .ifPresent(work -> bounds.add(workload(review, work, null)));
        long takt = review.line().takt().getAsLong();
        bounds.stream()
                .max(Comparator.comparingLong(Bound::millis))
                .filter(bound -> bound.millis() > takt)
                .ifPresent(bound -> {
                    Range statement = review.source()
                            .rangeOf(Syntax.first(review.model().getStatements(), TaktStatement.class)
                                    .orElseThrow());
                    Finding finding = review.report(
                            Code.TAKT_UNREACHABLE,
                            statement,
                            "the takt of " + review.time(takt) + " cannot be met: "
                                    + bound.reason().get(),
                            bound.remedy());
                    if (bound.workplace() != null) {
                        finding.related(bound.workplace().nameRange(), "needs at least " + review.time(bound.millis()));
                    }
                });
    }

    private static void addChains(LineReview review, WorkplaceReview workplace, List<Bound> bounds) {
        WorkplaceModel model = workplace.model();
        BitSet absent = Presence.of(model, review.agents()).absent();
        String remedy = "Raise the takt, shorten these tasks, or move some to another workplace; "
                + (absent.isEmpty()
                        ? "more agents will not help."
                        : "a first " + review.anyOf(absent) + " there may help too.");
        String where = "in workplace " + workplace.name();
        Witness.Chain chain = Witness.Chain.of(workplace.network());
        bounds.add(new Bound(
                chain,
                () -> where + ", the chain " + sum(chain, workplace, review) + " takes at least "
                        + review.time(chain.time()),
                remedy,
                workplace));
        for (Rule.Apart apart : model.aparts()) {
            Witness spot = workplace
                    .work()
                    .inTurn(apart.tasks().stream().map(model::indexOf).toList());
            bounds.add(new Bound(
                    spot,
                    () -> where + ", the tasks of "
                            + Wording.cite(apart.origin().text()) + " take at least " + review.time(spot.time())
                            + " one after another",
                    remedy,
                    workplace));
        }
    }

    private static String sum(Witness.Chain chain, WorkplaceReview workplace, LineReview review) {
        List<LagTerm> terms = LagTerm.of(chain.lags(), workplace, review);
        return LagTerm.sum(terms.stream().map(LagTerm::asNeed).toList(), review);
    }

    private static Bound workload(LineReview review, Witness.Work work, @Nullable WorkplaceReview only) {
        return new Bound(
                work,
                () -> (only == null ? "the line" : "workplace " + only.name()) + " has a workload of "
                        + review.time(work.work()) + " for at most " + Words.count(work.agents(), "agent") + " of type "
                        + review.anyOf(work.types()) + ", which takes at least " + review.time(work.time()),
                MORE_AGENTS,
                only);
    }
}
