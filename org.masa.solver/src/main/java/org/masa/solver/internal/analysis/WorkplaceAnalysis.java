package org.masa.solver.internal.analysis;

import java.util.List;
import java.util.Map;
import org.masa.solver.Line;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;

/**
 * Why the tasks of one workplace are where they are in a plan.
 *
 * @param holds by task; a task that starts with the cycle, or could start earlier, has none
 * @param waits by task, the wait that an {@code order} puts before it; of several, the one that ends last
 * @param criticalChain tasks that each hold back the next, up to one that ends at the makespan
 */
public record WorkplaceAnalysis(Map<String, Hold> holds, Map<String, Wait> waits, List<String> criticalChain) {
    /** A stretch of time, in milliseconds from the start of the cycle. */
    public record Wait(long start, long end) {}

    /** The plan must have passed the checker. Free tasks must have been fixed, by {@link Line#withAssignment(Plan)}. */
    public static WorkplaceAnalysis of(Line line, Workplace workplace, WorkplacePlan plan) {
        return new HoldSearch(new PrecedenceGraph(Roster.of(line, workplace, plan))).analysis();
    }
}
