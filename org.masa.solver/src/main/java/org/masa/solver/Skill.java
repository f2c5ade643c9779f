package org.masa.solver;

/**
 * How long one type takes for a task. A plan may choose any time from the shortest to the longest.
 *
 * @param type the name of the agent type
 * @param shortest milliseconds
 * @param longest milliseconds
 * @param expected milliseconds; feeds estimates, never a bound
 */
public record Skill(String type, long shortest, long longest, long expected) {
    /** Checks the times. */
    public Skill {
        String what = "The time of '" + type + "'";
        Checks.time(what, shortest);
        Checks.time(what, longest);
        Checks.ordered(what, shortest, longest);
        Checks.require(
                shortest <= expected && expected <= longest,
                "The expected time of '%s' is %d ms, outside its range of %d to %d ms.",
                type,
                expected,
                shortest,
                longest);
    }
}
