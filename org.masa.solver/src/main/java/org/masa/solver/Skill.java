package org.masa.solver;

/**
 * How long one agent or one team takes for a task. A plan may choose any time from the shortest to the longest.
 *
 * @param type the name of the agent type; of a team, its first
 * @param shortest milliseconds
 * @param longest milliseconds
 * @param expected milliseconds; feeds estimates, never a bound
 * @param details see {@link #team}
 */
public record Skill(String type, long shortest, long longest, long expected, Details<Skill> details) {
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

    /** Creates the skill of one agent. */
    public Skill(String type, long shortest, long longest, long expected) {
        this(type, shortest, longest, expected, Details.none());
    }

    /** Creates the skill of a team, which may be of one agent. */
    public Skill(Team team, long shortest, long longest, long expected) {
        this(
                team.members().keySet().iterator().next(),
                shortest,
                longest,
                expected,
                team.size() > 1 ? Details.of(team) : Details.none());
    }

    /** Returns all who do the task. */
    public Team team() {
        return isTeam() ? details.value() : Team.of(type);
    }

    /** Returns whether the task takes more than one agent. */
    public boolean isTeam() {
        return !details.isEmpty();
    }

    /** Returns this skill with other times. */
    public Skill withTimes(long shortest, long longest, long expected) {
        return new Skill(type, shortest, longest, expected, details);
    }
}
