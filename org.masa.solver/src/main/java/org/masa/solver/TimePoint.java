package org.masa.solver;

/**
 * The start or the end of a task.
 *
 * @param task the name of the task
 * @param isEnd whether its end is meant
 */
public record TimePoint(String task, boolean isEnd) {
    /** Returns the start of a task. */
    public static TimePoint start(String task) {
        return new TimePoint(task, false);
    }

    /** Returns the end of a task. */
    public static TimePoint end(String task) {
        return new TimePoint(task, true);
    }
}
