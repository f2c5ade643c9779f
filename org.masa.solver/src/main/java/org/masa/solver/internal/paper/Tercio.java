package org.masa.solver.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Cliques;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.temporal.Blocks;
import org.masa.solver.internal.temporal.TemporalNetwork;

/**
 * Schedules one workplace after the manner of Tercio: allocate by a MILP, sequence that allocation, exclude it, and try
 * the next best. The effort is counted, not timed, so a crew's outcome is the same whichever method asks. A failure
 * proves nothing.
 */
final class Tercio {
    private static final int ALLOCATIONS = 3;
    private static final int ALLOCATIONS_WITHOUT_SCHEDULE = 16;
    /** The passes after these book ahead, as does one after a failure. */
    private static final double SIMULATED_SHARE = 0.3;
    /** Keeps the passes over a huge workplace few. */
    private static final int TASKS_IN_ALL_PASSES = 20_000;

    private static final int CLIQUE_MEMBERS = 20_000;

    private final WorkplaceModel workplace;
    private final Budget budget;
    private final int mostPasses;
    private final Blocks blocks;
    private @Nullable List<List<Mode>> cliques;

    Tercio(WorkplaceModel workplace, Budget budget, int mostPasses) {
        this.workplace = workplace;
        this.mostPasses = mostPasses;
        this.budget = budget;
        blocks = new Blocks(workplace);
    }

    /** One pass with the fastest type for each task: a plan to show while the search goes on. */
    Outcome sketch(Crew crew) {
        if (workplace.uncoveredTask(crew) >= 0) {
            return Outcome.unskilled(workplace, crew);
        }
        return sequence(crew, TypeChoice.fastest(workplace, crew, Mode::shortest), List.of(), 0, 1);
    }

    /** The best of the sketch and the sequenced allocations. */
    Outcome improve(Crew crew, Outcome sketch) {
        if (workplace.uncoveredTask(crew) >= 0 || sketch.value() == 0 || budget.isOver()) {
            return sketch;
        }
        if (cliques == null) {
            cliques = Cliques.some(workplace, CLIQUE_MEMBERS);
        }
        AllocationMilp allocations = new AllocationMilp(workplace, crew, cliques);
        int passes = Math.min(mostPasses, TASKS_IN_ALL_PASSES / workplace.taskCount());
        Outcome best = sketch;
        for (int tried = 0;
                tried < (best.schedule().isPresent() ? ALLOCATIONS : ALLOCATIONS_WITHOUT_SCHEDULE);
                tried++) {
            AllocationMilp.Allocation next = budget.isOver() ? null : allocations.next(budget);
            if (next == null) {
                break;
            }
            best = best.orBetter(sequence(crew, next.modes(), cliques, next.span(), passes));
            if (best.value() <= next.span()) {
                break;
            }
        }
        return best;
    }

    private Outcome sequence(Crew crew, Mode[] modes, List<List<Mode>> crowds, long span, int passes) {
        Outcome best = Outcome.failed(workplace.taskCount());
        TemporalNetwork network = new TemporalNetwork(
                workplace, Arrays.stream(modes).map(mode -> new Mode[] {mode}).toArray(Mode[][]::new));
        if (!network.isConsistent()) {
            return best;
        }
        TimeWindows windows = new TimeWindows(network);
        SplittableRandom random = new SplittableRandom(budget.seed() + crew.hashCode());
        Priorities priorities = new Priorities(blocks, windows, modes, crowds, span, random);
        Sequencer sequencer = new Sequencer(workplace, crew, modes, blocks, windows, random, budget);
        int stuck = -1;
        for (int pass = 0; pass < passes && best.value() > span && !budget.isOver(); pass++) {
            stuck = sequencer.run(priorities, stuck >= 0 || pass > passes * SIMULATED_SHARE);
            if (stuck >= 0) {
                best = best.orBetter(Outcome.failed(sequencer.unscheduled()));
                priorities.rescue(stuck);
            } else {
                best = sequencer.makespan() < best.value() ? Outcome.of(sequencer.schedule()) : best;
                priorities.promote(
                        block -> sequencer.end(block) >= Math.min(sequencer.makespan(), sequencer.shortestMakespan()));
            }
        }
        return best;
    }
}
