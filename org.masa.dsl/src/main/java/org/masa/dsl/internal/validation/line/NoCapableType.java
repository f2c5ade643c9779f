package org.masa.dsl.internal.validation.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.solver.AgentType;
import org.masa.solver.CrewLimit;
import org.masa.solver.Origin;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Mode;

/** A task that nobody can do, or a team that can never form, for the counts or the crew limits where it may be. */
public final class NoCapableType implements LineValidator {
    private static final int MOST_REASONS = 8;

    /** A count or a crew limit that rules a mode out. A bar is one of 0. */
    private record Reason(Origin origin, String text, boolean isBar) {}

    @Override
    public void validate(LineReview review) {
        for (WorkplaceReview cluster : review.clusters()) {
            for (int task = 0; task < cluster.model().taskCount(); task++) {
                Mode[] modes = cluster.model().modes(task);
                if (cluster.usableModes(task).isEmpty()) {
                    reportTask(review, cluster, task);
                    continue;
                }
                for (int skill = 0; skill < modes.length; skill++) {
                    if (modes[skill].demand().size() > 1 && !cluster.isUsable(modes[skill])) {
                        reportTeam(review, cluster, task, skill);
                    }
                }
            }
        }
    }

    private static void reportTask(LineReview review, WorkplaceReview cluster, int task) {
        List<Reason> reasons = reasons(review, cluster, cluster.model().modes(task));
        boolean barred = reasons.stream().allMatch(Reason::isBar);
        report(
                review,
                barred ? Code.NO_CAPABLE_TYPE : Code.TEAM_TOO_LARGE,
                cluster.taskRange(task),
                "nobody can do task " + cluster.citeTask(task) + where(review, cluster, task),
                reasons,
                barred
                        ? "Make one of its types available, or name another after 'takes'."
                        : "Raise the count or the crew limit, or name a smaller team after 'takes'.");
    }

    /** A count or a limit of 0 is taken to be meant, as it is for one agent. */
    private static void reportTeam(LineReview review, WorkplaceReview cluster, int task, int skill) {
        List<Reason> reasons = reasons(review, cluster, cluster.model().modes(task)[skill]);
        if (reasons.stream().noneMatch(Reason::isBar)) {
            report(
                    review,
                    Code.UNUSABLE_TEAM,
                    cluster.skillRange(task, skill),
                    "this team can never do task " + cluster.citeTask(task) + where(review, cluster, task),
                    reasons,
                    "Raise the count or the crew limit, or remove the team.");
        }
    }

    private static String where(LineReview review, WorkplaceReview cluster, int task) {
        boolean isKept = review.isFree(cluster.declared().tasks().get(task).name())
                && !cluster.choices().isEmpty()
                && cluster.choices().cardinality() < review.line().workplaces().size();
        return isKept ? " where it may go" : "";
    }

    private static void report(
            LineReview review, Code code, Range range, String subject, List<Reason> reasons, String remedy) {
        String why = Words.list(reasons.stream().map(Reason::text).distinct().toList(), "and");
        Finding finding = review.report(code, range, subject + ": " + why, remedy);
        reasons.forEach(reason -> finding.related(review.rangeOf(reason.origin()), reason.text()));
    }

    private static List<Reason> reasons(LineReview review, WorkplaceReview cluster, Mode... modes) {
        return Arrays.stream(modes)
                .map(Mode::demand)
                .flatMap(demand -> demand.fitsIn(review.agents())
                        ? review.limitsOf(cluster.choices()).stream()
                                .flatMap(limit -> ofLimit(review, cluster, demand, limit))
                        : IntStream.range(0, demand.kinds()).boxed().flatMap(kind -> ofCount(review, demand, kind)))
                .distinct()
                .limit(MOST_REASONS)
                .toList();
    }

    private static Stream<Reason> ofCount(LineReview review, Demand demand, int kind) {
        AgentType type = review.type(demand.type(kind));
        String text = Wording.cite(type.name()) + " has a count of " + type.count()
                + (type.count() == 0 ? "" : " where the team needs " + demand.count(kind));
        return type.count() < demand.count(kind)
                ? Stream.of(new Reason(type.origin(), text, type.count() == 0))
                : Stream.empty();
    }

    private static Stream<Reason> ofLimit(LineReview review, WorkplaceReview cluster, Demand demand, CrewLimit limit) {
        int needed = limit.type().isEmpty()
                ? cluster.model().crewLimits().sizeOf(demand)
                : IntStream.range(0, demand.kinds())
                        .filter(kind -> review.type(demand.type(kind))
                                .name()
                                .equals(limit.type().get()))
                        .map(demand::count)
                        .sum();
        if (needed <= limit.max()) {
            return Stream.empty();
        }
        String text = limit.max() == 0
                ? "no " + limit.type().map(Wording::cite).orElse("agent")
                : limit.type()
                                .map(type -> limit.max() + " " + Wording.cite(type))
                                .orElse(Words.count(limit.max(), "agent"))
                        + " where the team needs " + needed;
        return Stream.of(new Reason(limit.origin(), "the crew may have " + text, limit.max() == 0));
    }
}
