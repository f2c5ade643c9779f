package org.masa.solver;

import java.util.List;

/**
 * Who stands where, and does what when.
 *
 * @param workplaces one entry for each workplace of the line
 */
public record Plan(List<WorkplacePlan> workplaces) {
    /** Copies the list. */
    public Plan {
        workplaces = List.copyOf(workplaces);
    }

    /** Returns the latest end of any task, in milliseconds. */
    public long cycleTime() {
        return workplaces.stream().mapToLong(WorkplacePlan::makespan).max().orElse(0);
    }

    /** Returns how many agents of a type are placed on workplaces. */
    public int placed(String type) {
        return workplaces.stream()
                .mapToInt(workplace -> workplace.crew().getOrDefault(type, 0))
                .sum();
    }
}
