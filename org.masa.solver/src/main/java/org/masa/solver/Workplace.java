package org.masa.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.masa.solver.internal.Limits;

/**
 * One station of a line.
 *
 * @param name unique in the line
 * @param clearance replaces the line's clearance here
 * @param crewLimits all of them hold
 * @param tasks the work done here in each cycle
 * @param rules relate these tasks in time
 */
public record Workplace(
        String name, Optional<Clearance> clearance, List<CrewLimit> crewLimits, List<Task> tasks, List<Rule> rules) {
    /** Checks that task names are unique, and that the rules mention no others. */
    public Workplace {
        Checks.name("a workplace", name);
        crewLimits = List.copyOf(crewLimits);
        tasks = List.copyOf(tasks);
        rules = List.copyOf(rules);
        Checks.require(
                tasks.size() <= Limits.TASKS_PER_WORKPLACE,
                "Workplace '%s' has %d tasks; the limit is %d.",
                name,
                tasks.size(),
                Limits.TASKS_PER_WORKPLACE);
        Set<String> known = Checks.uniqueNames("In workplace '" + name + "', task", tasks, Task::name);
        for (Rule rule : rules) {
            for (String task : rule.tasks()) {
                Checks.require(
                        known.contains(task), "A rule mentions '%s', which is no task of workplace '%s'.", task, name);
            }
        }
    }
}
