package org.masa.solver;

import java.util.List;
import java.util.Optional;

/**
 * Work that one agent does without interruption.
 *
 * @param name unique in its workplace
 * @param position where it is done; without one, no safety distance affects it
 * @param skills the types that can do it, at least one
 */
public record Task(String name, Optional<Position> position, List<Skill> skills) {
    /** Checks the name and the skills. */
    public Task {
        Checks.name("a task", name);
        skills = List.copyOf(skills);
        Checks.require(!skills.isEmpty(), "No type can do task '%s'; give it at least one.", name);
        Checks.uniqueNames("In task '" + name + "', type", skills, Skill::type);
    }
}
