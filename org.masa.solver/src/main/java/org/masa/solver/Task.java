package org.masa.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Work that one agent or team does without interruption.
 *
 * @param name unique in its workplace; a free task's is unique in the line
 * @param position where it is done; without one, no safety distance affects it
 * @param skills who can do it, at least one
 * @param details see {@link #on} and {@link #now}
 */
public record Task(String name, Optional<Position> position, List<Skill> skills, Details<Task> details) {
    private record More(Optional<On> on, Optional<String> now) {
        static final More NONE = new More(Optional.empty(), Optional.empty());
    }

    /** Checks the name and the skills. */
    public Task {
        Checks.name("a task", name);
        skills = List.copyOf(skills);
        Checks.require(!skills.isEmpty(), "No type can do task '%s'; give it at least one.", name);
        Set<Object> seen = new HashSet<>();
        for (Skill skill : skills) {
            if (skill.isTeam()) {
                Checks.require(
                        seen.add(skill.team().members()),
                        "In task '%s', the team %s is given twice.",
                        name,
                        skill.team().members());
            } else {
                Checks.require(seen.add(skill.type()), "In task '%s', type '%s' is given twice.", name, skill.type());
            }
        }
    }

    /** Creates a task without an {@code on} or a {@code now}. */
    public Task(String name, Optional<Position> position, List<Skill> skills) {
        this(name, position, skills, Details.none());
    }

    /** Returns the workplaces to which a free task may go; without them, it may go to any. */
    public Optional<On> on() {
        return details.or(More.NONE).on();
    }

    /** Returns the workplace where a free task is today, as plans name it. It may lie past the end of a row. */
    public Optional<String> now() {
        return details.or(More.NONE).now();
    }

    /** Returns this task, kept to some workplaces. */
    public Task withOn(On on) {
        return new Task(name, position, skills, Details.of(new More(Optional.of(on), now())));
    }

    /** Returns this task with the workplace where it is today, such as {@code Paint} or {@code Station-2}. */
    public Task withNow(String workplace) {
        return new Task(name, position, skills, Details.of(new More(on(), Optional.of(workplace))));
    }

    Task withSkills(List<Skill> others) {
        return new Task(name, position, others, details);
    }

    Task fixed() {
        return new Task(name, position, skills, Details.none());
    }
}
