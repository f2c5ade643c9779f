package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.LongestPaths;

/** Two tasks of which neither can end before the other starts, although they must not overlap. */
public final class ForcedOverlap implements LineValidator {
    /** The lags that may be visited for a whole line. In a large one, only the likeliest tasks are tried. */
    private static final long EFFORT = 2_000_000;

    private static final int FEWEST_TRIED = 16;

    @Override
    public void validate(LineReview review) {
        long size = review.sites().stream()
                .mapToLong(site ->
                        site.model().pointCount() * 2L + site.model().lags().size())
                .sum();
        for (Site site : review.sites()) {
            if (site.network().isConsistent()) {
                check(review, site, suspects(site, Math.max(FEWEST_TRIED, EFFORT / size)));
            }
        }
    }

    /** Orders alone force no overlap, so the tasks of other timing rules come first. A task of no time overlaps nothing. */
    private static int[] suspects(Site site, long most) {
        Set<String> tied = new LinkedHashSet<>();

        Set<String> ordered = new LinkedHashSet<>();
        for (Rule rule : site.workplace().rules()) {
            boolean isLoose =
                    rule instanceof Rule.Order order && order.maxWait().isEmpty();
            if (!(rule instanceof Rule.Apart)) {
                (isLoose ? ordered : tied).addAll(rule.tasks());
            }
        }
        if (tied.isEmpty()) {
            return new int[0];
        }
        return Stream.of(
                        tied.stream().filter(task -> !site.apartRules(task).isEmpty()), tied.stream(), ordered.stream())
                .flatMap(names -> names)
                .distinct()
                .mapToInt(site.model()::indexOf)
                .filter(task -> site.shortest(task) > 0)
                .limit(most)
                .toArray();
    }

    private static void check(LineReview review, Site site, int[] tasks) {
        List<LongestPaths.Tree> fromStart = new ArrayList<>();
        for (int b = 0; b < tasks.length; b++) {
            fromStart.add(site.network().after(WorkplaceModel.start(tasks[b])));
            for (int a = 0; a < b; a++) {
                if (fromStart.get(a).length(WorkplaceModel.end(tasks[b])) > 0
                        && fromStart.get(b).length(WorkplaceModel.end(tasks[a])) > 0) {
                    Optional<Origin> separation = Separation.between(review, site, tasks[a], tasks[b]);
                    if (separation.isPresent()) {
                        List<LagTerm> causes =
                                LagTerm.of(fromStart.get(a).pathTo(WorkplaceModel.end(tasks[b])), site, review);
                        causes.addAll(LagTerm.of(fromStart.get(b).pathTo(WorkplaceModel.end(tasks[a])), site, review));
                        report(
                                review,
                                site.citeTask(tasks[a]) + " and " + site.citeTask(tasks[b]),
                                separation.get(),
                                causes);
                        return;
                    }
                }
            }
        }
    }

    private static void report(LineReview review, String tasks, Origin separation, List<LagTerm> causes) {
        String message = "tasks " + tasks + " are forced to overlap by their timing, yet "
                + Wording.cite(separation.text()) + " keeps them apart";
        String remedy = "Loosen the timing so that one can end before the other starts, or let them overlap.";
        Range apart = review.rangeOf(separation);
        Finding finding = review.report(Code.FORCED_OVERLAP, apart, message, remedy);
        causes.stream().filter(LagTerm::isRule).map(LagTerm::range).distinct().forEach(rule -> {
            finding.related(rule, "forces the overlap");
            review.report(Code.FORCED_OVERLAP, rule, message, remedy).related(apart, "keeps them apart");
        });
    }
}
