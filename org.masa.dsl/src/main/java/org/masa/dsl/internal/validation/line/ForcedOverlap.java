package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.solver.Clearance;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.internal.analysis.Cause;
import org.masa.solver.internal.analysis.RuleLag;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.temporal.LongestPaths;

/** Two tasks of which neither can end before the other starts, although they must not overlap. */
public final class ForcedOverlap implements LineValidator {
    /** The lags that may be visited for a whole line. In a large one, only the likeliest tasks are tried. */
    private static final long EFFORT = 2_000_000;

    private static final int FEWEST_TRIED = 16;

    @Override
    public void validate(LineReview review) {
        long size = review.clusters().stream()
                .mapToLong(workplace -> workplace.model().pointCount() * 2L
                        + workplace.model().lags().size())
                .sum();
        for (WorkplaceReview workplace : review.clusters()) {
            if (workplace.network().isConsistent()) {
                check(review, workplace, suspects(workplace, Math.max(FEWEST_TRIED, EFFORT / size)));
            }
        }
    }

    /** Orders alone force no overlap, so the tasks of other timing rules come first. A task of no time overlaps nothing. */
    private static int[] suspects(WorkplaceReview workplace, long most) {
        WorkplaceModel model = workplace.model();
        Set<Rule> tight = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Lag lag : model.lags()) {
            Rule rule = Objects.requireNonNull(lag.rule());
            if (RuleLag.of(lag, rule, model).cause() != Cause.ORDER) {
                tight.add(rule);
            }
        }
        if (tight.isEmpty()) {
            return new int[0];
        }
        List<Integer> tied = workplace.declared().rules().stream()
                .filter(tight::contains)
                .flatMap(rule -> rule.tasks().stream().map(model::indexOf))
                .toList();
        Stream<Integer> ordered = model.lags().stream()
                .flatMap(lag -> Stream.of(lag.from(), lag.to()))
                .filter(point -> point < model.origin())
                .map(WorkplaceModel::taskOf);
        return Stream.of(tied.stream().filter(workplace.separations()::isInApart), tied.stream(), ordered)
                .flatMapToInt(tasks -> tasks.mapToInt(Integer::intValue))
                .distinct()
                .filter(task -> workplace.shortest(task) > 0)
                .limit(most)
                .toArray();
    }

    private static void check(LineReview review, WorkplaceReview workplace, int[] tasks) {
        // The workplace's own clearance may be among the statements left out.
        Optional<Clearance> clearance = review.isWhole()
                ? review.line().clearanceOf(workplace.declared())
                : workplace.declared().clearance().filter(own -> workplace.isPlaced());
        List<LongestPaths.Tree> fromStart = new ArrayList<>();
        for (int b = 0; b < tasks.length; b++) {
            fromStart.add(workplace.network().after(WorkplaceModel.start(tasks[b])));
            for (int a = 0; a < b; a++) {
                if (fromStart.get(a).length(WorkplaceModel.end(tasks[b])) > 0
                        && fromStart.get(b).length(WorkplaceModel.end(tasks[a])) > 0) {
                    Optional<Origin> separation =
                            workplace.separations().always(tasks[a], tasks[b], clearance, workplace.largestCrew());
                    if (separation.isPresent()) {
                        List<LagTerm> causes =
                                LagTerm.of(fromStart.get(a).pathTo(WorkplaceModel.end(tasks[b])), workplace, review);
                        causes.addAll(
                                LagTerm.of(fromStart.get(b).pathTo(WorkplaceModel.end(tasks[a])), workplace, review));
                        report(
                                review,
                                workplace.citeTask(tasks[a]) + " and " + workplace.citeTask(tasks[b]),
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
