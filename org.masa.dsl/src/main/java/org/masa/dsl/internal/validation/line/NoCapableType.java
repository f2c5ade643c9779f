package org.masa.dsl.internal.validation.line;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.solver.AgentType;
import org.masa.solver.Origin;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.model.Mode;

/** A task whose types all have a count of 0, or are barred from its workplace. */
public final class NoCapableType implements LineValidator {
    @Override
    public void validate(LineReview review) {
        for (Site site : review.sites()) {
            for (int task = 0; task < site.model().taskCount(); task++) {
                if (site.capableTypes(task).isEmpty()) {
                    report(review, site, task);
                }
            }
        }
    }

    private static void report(LineReview review, Site site, int task) {
        Map<Origin, String> reasons = new LinkedHashMap<>();
        for (Mode mode : site.model().modes(task)) {
            AgentType type = review.type(mode.soleType());
            if (type.count() == 0) {
                reasons.put(type.origin(), Wording.cite(type.name()) + " has a count of 0");
            } else {
                site.workplace().crewLimits().stream()
                        .filter(limit -> limit.max() == 0 && limit.type().equals(Optional.of(type.name())))
                        .findFirst()
                        .ifPresent(limit ->
                                reasons.put(limit.origin(), "the crew may have no " + Wording.cite(type.name())));
            }
        }
        String message =
                "nobody can do task " + site.citeTask(task) + ": " + Words.list(List.copyOf(reasons.values()), "and");
        Finding finding = review.report(
                Code.NO_CAPABLE_TYPE,
                site.taskRange(task),
                message,
                "Make one of its types available, or name another after 'takes'.");
        reasons.forEach((origin, reason) -> finding.related(review.rangeOf(origin), reason));
    }
}
