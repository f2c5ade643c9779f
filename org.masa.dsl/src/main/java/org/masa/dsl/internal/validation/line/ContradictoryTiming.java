package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.solver.internal.Words;

/** Rules and task times that lead in a circle which needs more time than it allows. Every rule on it is marked. */
public final class ContradictoryTiming implements LineValidator {
    @Override
    public void validate(LineReview review) {
        for (WorkplaceReview workplace : review.clusters()) {
            if (!workplace.network().isConsistent()) {
                report(review, LagTerm.of(workplace.network().contradiction(), workplace, review));
            }
        }
    }

    private static void report(LineReview review, List<LagTerm> terms) {
        // The rule that most likely closed the circle: a limit before an order, and a later one before an earlier.
        LagTerm culprit = terms.stream()
                .filter(LagTerm::isRule)
                .max(Comparator.comparing(LagTerm::allows)
                        .thenComparingInt(term -> term.range().offset()))
                .orElseThrow();
        Collections.rotate(terms, -terms.indexOf(culprit) - 1);
        List<LagTerm> needing = terms.stream().filter(term -> !term.allows()).toList();
        List<LagTerm> allowing = terms.stream().filter(LagTerm::allows).toList();
        String need = "need at least " + review.time(total(needing)) + explained(needing, review);
        String message;
        String echo;
        String remedy;
        if (allowing.isEmpty()) {
            message = "these rules lead in a circle" + circle(terms) + ": they " + need + ", but a circle allows "
                    + review.time(0);
            echo = message;
            remedy = "Nothing can come after itself: remove or reverse one of the rules.";
        } else {
            String allowed = review.time(total(allowing)) + (allowing.size() == 1 ? "" : explained(allowing, review));
            message = "contradictory timing: these " + need + ", but "
                    + (allowing.size() == 1 && culprit.allows() ? "this allows " : "the limits allow ") + allowed;
            echo = "contradictory timing: this is one of the statements that " + need + ", where only " + allowed
                    + " is allowed";
            remedy = "Allow " + review.time(total(needing) - total(allowing)) + " more, or shorten a wait or a task.";
        }
        Finding finding = review.report(Code.CONTRADICTORY_TIMING, culprit.range(), message, remedy);
        Set<Range> marked = new HashSet<>(Set.of(culprit.range()));
        for (LagTerm term : terms) {
            if (marked.add(term.range())) {
                finding.related(term.range(), term.part(review));
                if (term.isRule()) {
                    review.report(Code.CONTRADICTORY_TIMING, term.range(), echo, remedy)
                            .related(culprit.range(), culprit.part(review));
                }
            }
        }
    }

    private static long total(List<LagTerm> terms) {
        return terms.stream().mapToLong(LagTerm::millis).sum();
    }

    private static String explained(List<LagTerm> terms, LineReview review) {
        return terms.stream().allMatch(term -> term.millis() == 0) ? "" : " (" + LagTerm.sum(terms, review) + ")";
    }

    private static String circle(List<LagTerm> terms) {
        List<String> tasks = new ArrayList<>(terms.stream()
                .filter(term -> !term.isRule())
                .map(LagTerm::label)
                .toList());
        if (tasks.isEmpty()) {
            return "";
        }
        tasks.add(tasks.get(0));
        return ", " + Words.chain(tasks, " -> ");
    }
}
