package org.masa.solver.internal.paper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Skill;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;

/** The methods of Zhang and Shah. All four evaluate a crew with the same allocator and sequencer, on one thread. */
public final class PaperSearch {
    /** How often the sequencer may pass over one allocation. */
    public static final int PASSES = 100;
    /** Only phase 3 gives plans, so phase 2 may not use up a short limit. */
    public static final double PHASE_TWO_SHARE = 1.0 / 3;

    private static final int A_MILP_PLACEMENTS = 5;

    private final LineModel line;
    private final Budget budget;
    private final Incumbent incumbent;
    private final Schedules schedules;

    private PaperSearch(LineModel line, Budget budget, Incumbent incumbent, int passes) {
        this.line = line;
        this.budget = budget;
        this.incumbent = incumbent;
        schedules = new Schedules(line, budget, incumbent, passes);
    }

    /** The paper knows only fixed tasks that one agent does. */
    public static void requireSupport(Method method, Line line) {
        boolean teams = line.types().stream().anyMatch(AgentType::isTool)
                || line.workplaces().stream()
                        .flatMap(workplace -> workplace.tasks().stream())
                        .flatMap(task -> task.skills().stream())
                        .anyMatch(Skill::isTeam);
        if (teams || !line.freeTasks().isEmpty()) {
            throw new IllegalArgumentException("The method '" + method.id() + "' is the paper's, which knows no "
                    + (line.freeTasks().isEmpty() ? "teams or tools" : "tasks outside the workplaces")
                    + ". Use 'auto' or 'direct'.");
        }
    }

    /** Returns when the method has converged, its plan meets the bound, or the budget is over. */
    public static void run(Method method, LineModel line, Budget budget, Incumbent incumbent) {
        new PaperSearch(line, budget, incumbent, PASSES).run(method, true);
    }

    /**
     * For the experiment, which also tries a weaker sequencer. There are no early plans, since one could be the best and
     * yet have a placement that the method would not return.
     */
    public static void runAsPublished(Method method, LineModel line, Budget budget, Incumbent incumbent, int passes) {
        new PaperSearch(line, budget, incumbent, passes).run(method, false);
    }

    private void run(Method method, boolean earlyPlans) {
        incumbent.enterPhase(method == Method.HC_R ? "random placement" : "phase 1: placement");
        if (earlyPlans && method != Method.HC_R) {
            offerGuess();
        }
        if (isDone()) {
            return;
        }
        PlacementMilp placements = new PlacementMilp(line);
        Optional<List<Crew>> first = method == Method.HC_R ? placements.random(budget) : placements.next(budget);
        if (first.isEmpty()) {
            if (placements.isImpossible()) {
                incumbent.raiseBound(Long.MAX_VALUE);
            }
            return;
        }
        if (earlyPlans) {
            schedules.offer(first.get());
        }
        switch (method) {
            case MASA -> climbOverSchedules(climbOverAssignments(first.get()));
            case HC_S, HC_R -> climbOverSchedules(first.get());
            case A_MILP -> scheduleBestPlacements(first.get(), placements);
            case AUTO, DIRECT -> throw new IllegalArgumentException(method.id() + " is no method of the paper");
        }
    }

    /** The guess is what phase 1 finds too unless crew limits or rare skills bind, and it needs no native library. */
    private void offerGuess() {
        List<Crew> guess = Apportionment.guess(line);
        boolean withinCounts =
                Arrays.stream(Apportionment.unplaced(line, guess)).allMatch(left -> left >= 0);
        if (withinCounts
                && IntStream.range(0, guess.size())
                        .allMatch(index ->
                                line.workplaces().get(index).crewLimits().allow(guess.get(index)))) {
            schedules.offer(guess);
        }
    }

    private List<Crew> climbOverAssignments(List<Crew> start) {
        incumbent.enterPhase("phase 2: assignment");
        Budget share = budget.slice(budget.remaining() * PHASE_TWO_SHARE);
        Map<Staffed, Long> cache = new HashMap<>();
        HillClimb.Evaluation loads = (workplace, crew) -> cache.computeIfAbsent(
                new Staffed(workplace, crew), key -> AssignmentMilp.leastLoad(line, workplace, crew, share));
        return new HillClimb(line, loads, () -> share.isOver() || isDone()).from(start, placement -> {});
    }

    private void climbOverSchedules(List<Crew> start) {
        incumbent.enterPhase("phase 3: scheduling");
        schedule(start);
        new HillClimb(line, schedules::makespan, this::isDone).from(start, schedules::offer);
    }

    private void scheduleBestPlacements(List<Crew> best, PlacementMilp placements) {
        incumbent.enterPhase("scheduling");
        schedule(best);
        for (int tried = 1; tried < A_MILP_PLACEMENTS && !isDone(); tried++) {
            placements.next(budget).ifPresent(this::schedule);
        }
    }

    private void schedule(List<Crew> placement) {
        for (int workplace : schedules.longestFirst(placement)) {
            if (!isDone()) {
                schedules.makespan(workplace, placement.get(workplace));
            }
        }
        schedules.offer(placement);
    }

    private boolean isDone() {
        return budget.isOver() || incumbent.standing().isProven();
    }
}
