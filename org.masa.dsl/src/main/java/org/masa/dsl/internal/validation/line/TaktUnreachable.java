package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** A takt below a lower bound on the cycle time. It names the greatest bound that a chain or a workload gives. */
public final class TaktUnreachable implements LineValidator {
    private static final String MORE_AGENTS = "Raise the takt, add agents, or shorten tasks.";

    /** No cycle is shorter than {@code millis}, because of {@code reason}. */
    private record Bound(
            long millis,
            Supplier<String> reason,
            String remedy,
            @Nullable Site site) {}

    @Override
    public void validate(LineReview review) {
        if (review.line().takt().isEmpty() || review.source().findings().has(Code.Effect.INFEASIBLE)) {
            return;
        }
        List<Bound> bounds = new ArrayList<>();
        for (Site site : review.sites()) {
            addChains(review, site, bounds);
        }
        for (Site site : review.sites()) {
            addWorkloads(review, List.of(site), site, bounds);
        }
        addWorkloads(review, review.sites(), null, bounds);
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
                    if (bound.site() != null) {
                        finding.related(bound.site().nameRange(), "needs at least " + review.time(bound.millis()));
                    }
                });
    }

    private static void addChains(LineReview review, Site site, List<Bound> bounds) {
        String remedy =
                "Raise the takt, shorten these tasks, or move some to another workplace; more agents will not help.";
        long chain = site.network().makespanBound();
        bounds.add(new Bound(
                chain,
                () -> {
                    List<LagTerm> terms = LagTerm.of(site.network().criticalChain(), site, review).stream()
                            .map(term -> term.allows()
                                    ? new LagTerm(term.label(), -term.millis(), false, term.range(), term.isRule())
                                    : term)
                            .toList();
                    return "in workplace " + site.name() + ", the chain " + LagTerm.sum(terms, review)
                            + " takes at least " + review.time(chain);
                },
                remedy,
                site));
        for (Rule rule : site.workplace().rules()) {
            if (rule instanceof Rule.Apart) {
                long work = rule.tasks().stream()
                        .mapToLong(task -> site.shortest(site.model().indexOf(task)))
                        .sum();
                bounds.add(new Bound(
                        work,
                        () -> "in workplace " + site.name() + ", the tasks of "
                                + Wording.cite(rule.origin().text()) + " take at least " + review.time(work)
                                + " one after another",
                        remedy,
                        site));
            }
        }
    }

    /** Spreads work evenly over all agents, and the work that only one type can do over that type. */
    private static void addWorkloads(LineReview review, List<Site> sites, @Nullable Site only, List<Bound> bounds) {
        long work = 0;
        BitSet useful = new BitSet();
        Map<BitSet, Long> soleWork = new LinkedHashMap<>();
        for (Site site : sites) {
            for (int task = 0; task < site.model().taskCount(); task++) {
                BitSet types = site.capableTypes(task);
                work += site.shortest(task);
                useful.or(types);
                if (types.cardinality() == 1) {
                    soleWork.merge(types, site.shortest(task), Long::sum);
                }
            }
        }
        soleWork.put(useful, work);
        soleWork.forEach((types, millis) -> {
            long available = types.stream()
                    .mapToLong(type -> only == null
                            ? review.type(type).count()
                            : only.largestCrew().get(type))
                    .sum();
            long agents = only == null
                    ? available
                    : Math.min(available, only.model().crewLimits().maxSize());
            if (agents > 0) {
                long each = (millis + agents - 1) / agents;
                String where = only == null ? "the line" : "workplace " + only.name();
                bounds.add(new Bound(
                        each,
                        () -> where + " has a workload of " + review.time(millis) + " for at most "
                                + Words.count(agents, "agent") + " of type " + review.anyOf(types) + ", which takes at least "
                                + review.time(each),
                        MORE_AGENTS,
                        only));
            }
        });
    }
}
