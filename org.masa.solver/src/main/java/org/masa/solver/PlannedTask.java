package org.masa.solver;

import java.util.List;

/**
 * Who does a task, and when.
 *
 * @param name the name of the task
 * @param type the type of the agent; of a team, its first member's
 * @param agent the agent, such as {@code Fitter-2}; numbered through the whole line
 * @param start milliseconds from the start of the cycle
 * @param end milliseconds from the start of the cycle
 * @param slack how many milliseconds later it may start without lengthening the cycle, with agents, durations and orders
 *     kept and other tasks free to move
 * @param details see {@link #team}
 */
public record PlannedTask(
        String name, String type, String agent, long start, long end, long slack, Details<PlannedTask> details) {
    /**
     * One of those who do a task.
     *
     * @param type the type of the agent or tool
     * @param agent its name
     */
    public record Member(String type, String agent) {}

    /** Creates the task of one agent. */
    public PlannedTask(String name, String type, String agent, long start, long end, long slack) {
        this(name, type, agent, start, end, slack, Details.none());
    }

    /** Creates the task of a team, which has at least one member. */
    public PlannedTask(String name, List<Member> team, long start, long end, long slack) {
        this(
                name,
                team.get(0).type(),
                team.get(0).agent(),
                start,
                end,
                slack,
                team.size() > 1 ? Details.of(List.copyOf(team)) : Details.none());
    }

    /** Returns all who do the task, the one that {@link #type} and {@link #agent} give first. */
    public List<Member> team() {
        return details.isEmpty() ? List.of(new Member(type, agent)) : details.value();
    }
}
