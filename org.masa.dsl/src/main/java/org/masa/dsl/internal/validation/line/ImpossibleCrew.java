package org.masa.dsl.internal.validation.line;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.solver.AgentType;
import org.masa.solver.CrewLimit;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.model.Crew;

/** Crew limits that contradict each other, the counts, or the skills that the tasks need. */
public final class ImpossibleCrew implements LineValidator {
    private static final String RAISE =
            "Raise this limit, lower those of single types, or let one type do more of the tasks.";

    @Override
    public void validate(LineReview review) {
        // The workplaces of a row share their limits, and each is reported once.
        Set<CrewLimit> reported = Collections.newSetFromMap(new IdentityHashMap<>());
        for (WorkplaceReview workplace : review.workplaces()) {
            Map<Optional<String>, CrewLimit> tightest = new HashMap<>();
            List<CrewLimit> limits = workplace.declared().crewLimits();
            limits.forEach(limit -> tightest.merge(limit.type(), limit, (a, b) -> b.max() < a.max() ? b : a));
            for (CrewLimit limit : limits) {
                if (!reported.contains(limit)
                        && reports(review, workplace, limit, tightest.getOrDefault(limit.type(), limit))) {
                    reported.add(limit);
                }
            }
        }
        for (WorkplaceReview cluster : review.clusters()) {
            int most = cluster.model().crewLimits().maxSize();
            if (!cluster.isPlaced() && needed(cluster) > most) {
                review.limitsOf(cluster.choices()).stream()
                        .filter(limit -> limit.type().isEmpty() && limit.max() == most)
                        .limit(1)
                        .filter(reported::add)
                        .forEach(limit ->
                                reportNeeds(review, cluster, limit, "the one workplace of " + cluster.tasks()));
            }
        }
    }

    private static boolean reports(LineReview review, WorkplaceReview workplace, CrewLimit limit, CrewLimit tightest) {
        if (limit.min() > tightest.max()) {
            report(
                            review,
                            limit,
                            "this asks for at least " + Words.count(limit.min(), "agent")
                                    + ", but another limit allows at most " + tightest.max(),
                            "Keep only one of them.")
                    .related(review.rangeOf(tightest.origin()), "the other limit");
            return true;
        }
        return limit.type().isPresent()
                ? reportsCount(review, limit, limit.type().get())
                : reportsSize(review, workplace, limit);
    }

    private static boolean reportsCount(LineReview review, CrewLimit limit, String name) {
        for (AgentType type :
                limit.min() == 0 ? List.<AgentType>of() : review.line().types()) {
            if (type.name().equals(name) && limit.min() > type.count()) {
                report(
                                review,
                                limit,
                                "this crew needs at least " + Words.count(limit.min(), type.isTool() ? "tool" : "agent")
                                        + " of type " + Wording.cite(name) + ", but the line has " + type.count(),
                                "Lower the limit, or raise the count.")
                        .related(review.rangeOf(type.origin()), "the count");
                return true;
            }
        }
        return false;
    }

    private static boolean reportsSize(LineReview review, WorkplaceReview workplace, CrewLimit limit) {
        if (needed(workplace) > limit.max()) {
            boolean isInRow = !workplace
                    .declaration()
                    .getName()
                    .equals(workplace.declared().name());
            reportNeeds(review, workplace, limit, isInRow ? "workplace " + workplace.name() : "the workplace");
            return true;
        }
        int most = workplace.model().crewLimits().sizeOf(workplace.largestCrew());
        if (review.isWhole() && limit.min() > most) {
            report(
                    review,
                    limit,
                    "this crew needs at least " + Words.count(limit.min(), "agent")
                            + ", but the counts and the limits of single types allow only " + most,
                    "Lower this limit, or raise the others.");
            return true;
        }
        return false;
    }

    /** Those that no tool can meet, since tools do not count towards a crew's size. */
    private static Stream<WorkplaceReview.Need> labour(WorkplaceReview workplace) {
        Crew counted = workplace.model().crewLimits().counted();
        return workplace.needs().stream().filter(need -> need.types().stream().allMatch(counted::has));
    }

    private static long needed(WorkplaceReview workplace) {
        return labour(workplace).mapToLong(WorkplaceReview.Need::agents).sum();
    }

    private static void reportNeeds(LineReview review, WorkplaceReview workplace, CrewLimit limit, String whose) {
        List<String> parts = labour(workplace)
                .map(need -> need.agents() + " of type " + review.anyOf(need.types()))
                .toList();
        report(
                review,
                limit,
                "this crew has at most " + Words.count(limit.max(), "agent") + ", but " + whose + " needs "
                        + needed(workplace) + ": " + Words.list(parts, "and"),
                RAISE);
    }

    private static Finding report(LineReview review, CrewLimit limit, String message, String remedy) {
        return review.report(Code.IMPOSSIBLE_CREW, review.rangeOf(limit.origin()), message, remedy);
    }
}
