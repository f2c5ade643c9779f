package org.masa.dsl.internal.validation.line;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.solver.AgentType;
import org.masa.solver.CrewLimit;
import org.masa.solver.internal.Words;

/** Crew limits that contradict each other, the counts, or the skills that the tasks need. */
public final class ImpossibleCrew implements LineValidator {
    @Override
    public void validate(LineReview review) {
        for (WorkplaceReview workplace : review.workplaces()) {
            Map<Optional<String>, CrewLimit> tightest = new HashMap<>();
            workplace
                    .declared()
                    .crewLimits()
                    .forEach(limit -> tightest.merge(limit.type(), limit, (a, b) -> b.max() < a.max() ? b : a));
            for (CrewLimit limit : workplace.declared().crewLimits()) {
                CrewLimit other = tightest.getOrDefault(limit.type(), limit);
                if (limit.min() > other.max()) {
                    report(
                                    review,
                                    limit,
                                    "this asks for at least " + Words.count(limit.min(), "agent")
                                            + ", but another limit allows at most " + other.max(),
                                    "Keep only one of them.")
                            .related(review.rangeOf(other.origin()), "the other limit");
                } else if (limit.type().isPresent()) {
                    checkCount(review, limit, limit.type().get());
                } else {
                    checkSize(review, workplace, limit);
                }
            }
        }
    }

    private static void checkCount(LineReview review, CrewLimit limit, String name) {
        for (AgentType type :
                limit.min() == 0 ? List.<AgentType>of() : review.line().types()) {
            if (type.name().equals(name) && limit.min() > type.count()) {
                report(
                                review,
                                limit,
                                "this crew needs at least " + Words.count(limit.min(), "agent") + " of type "
                                        + Wording.cite(name) + ", but the line has " + type.count(),
                                "Lower the limit, or raise the count.")
                        .related(review.rangeOf(type.origin()), "the count");
            }
        }
    }

    private static void checkSize(LineReview review, WorkplaceReview workplace, CrewLimit limit) {
        long needed = workplace.needs().stream()
                .mapToLong(WorkplaceReview.Need::agents)
                .sum();
        if (needed > limit.max()) {
            List<String> parts = workplace.needs().stream()
                    .map(need -> need.agents() + " of type " + review.anyOf(need.types()))
                    .toList();
            report(
                    review,
                    limit,
                    "this crew has at most " + Words.count(limit.max(), "agent") + ", but the workplace needs " + needed
                            + ": " + Words.list(parts, "and"),
                    "Raise this limit, lower those of single types, or let one type do more of the tasks.");
        } else if (review.isWhole() && limit.min() > workplace.largestCrew().size()) {
            report(
                    review,
                    limit,
                    "this crew needs at least " + Words.count(limit.min(), "agent")
                            + ", but the counts and the limits of single types allow only "
                            + workplace.largestCrew().size(),
                    "Lower this limit, or raise the others.");
        }
    }

    private static Finding report(LineReview review, CrewLimit limit, String message, String remedy) {
        return review.report(Code.IMPOSSIBLE_CREW, review.rangeOf(limit.origin()), message, remedy);
    }
}
