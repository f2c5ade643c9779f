package org.masa.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The crew and the schedule of one workplace.
 *
 * @param name the name of the workplace
 * @param crew how many agents of each type stand here
 * @param tasks who does each task, and when
 */
public record WorkplacePlan(String name, Map<String, Integer> crew, List<PlannedTask> tasks) {
    /** Copies the collections, keeping their order. */
    public WorkplacePlan {
        crew = Collections.unmodifiableMap(new LinkedHashMap<>(crew));
        tasks = List.copyOf(tasks);
    }

    /** Returns the latest end of a task here, in milliseconds. */
    public long makespan() {
        return tasks.stream().mapToLong(PlannedTask::end).max().orElse(0);
    }
}
