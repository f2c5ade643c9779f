package org.masa.solver;

/**
 * Who does a task, and when.
 *
 * @param name the name of the task
 * @param type the type of the agent
 * @param agent the agent, such as {@code Fitter-2}; numbered through the whole line
 * @param start milliseconds from the start of the cycle
 * @param end milliseconds from the start of the cycle
 * @param slack how many milliseconds later it may start without lengthening the cycle, with agents, durations and orders
 *     kept and other tasks free to move
 */
public record PlannedTask(String name, String type, String agent, long start, long end, long slack) {}
