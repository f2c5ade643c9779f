package org.masa.dsl.internal.validation.line;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
        for (WorkplaceReview workplace : review.workplaces()) {
            for (int task = 0; task < workplace.model().taskCount(); task++) {
                if (workplace.work().types(task).isEmpty()) {
                    report(review, workplace, task);
                }
            }
        }
    }

    private static void report(LineReview review, WorkplaceReview workplace, int task) {
        Map<Origin, String> reasons = new LinkedHashMap<>();
        List<AgentType> types = Arrays.stream(workplace.model().modes(task))
                .map(Mode::demand)
                .flatMap(demand -> IntStream.range(0, demand.kinds()).mapToObj(kind -> review.type(demand.type(kind))))
                .toList();
        for (AgentType type : types) {
            if (type.count() == 0) {
                reasons.put(type.origin(), Wording.cite(type.name()) + " has a count of 0");
            } else {
                workplace.declared().crewLimits().stream()
                        .filter(limit -> limit.max() == 0 && limit.type().equals(Optional.of(type.name())))
                        .findFirst()
                        .ifPresent(limit ->
                                reasons.put(limit.origin(), "the crew may have no " + Wording.cite(type.name())));
            }
        }
        String message = "nobody can do task " + workplace.citeTask(task) + ": "
                + Words.list(List.copyOf(reasons.values()), "and");
        Finding finding = review.report(
                Code.NO_CAPABLE_TYPE,
                workplace.taskRange(task),
                message,
                "Make one of its types available, or name another after 'takes'.");
        reasons.forEach((origin, reason) -> finding.related(review.rangeOf(origin), reason));
    }
}
