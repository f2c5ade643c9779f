package org.masa.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.masa.solver.internal.Limits;

/**
 * The agents that do a task together, from its start to its end. Two teams are equal whatever the order of their types.
 *
 * @param members how many different agents of each type
 */
public record Team(Map<String, Integer> members) {
    /** Checks the members, and keeps their order. */
    public Team {
        members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
        Checks.require(!members.isEmpty(), "A team has no member.");
        long size = 0;
        for (Map.Entry<String, Integer> member : members.entrySet()) {
            Checks.require(
                    member.getValue() > 0,
                    "A team has %d of type '%s'; use 1 or more.",
                    member.getValue(),
                    member.getKey());
            size += member.getValue();
        }
        Checks.require(size <= Limits.TEAM, "A team has %d members; the limit is %d.", size, Limits.TEAM);
    }

    /** Returns a team of one agent. */
    public static Team of(String type) {
        return of(1, type);
    }

    /** Returns a team of so many agents of one type. */
    public static Team of(int count, String type) {
        return new Team(Map.of(type, count));
    }

    /** Returns this team with one more agent. */
    public Team plus(String type) {
        return plus(1, type);
    }

    /** Returns this team with so many more agents of a type. */
    public Team plus(int count, String type) {
        Map<String, Integer> more = new LinkedHashMap<>(members);
        more.merge(type, of(count, type).size(), Integer::sum);
        return new Team(more);
    }

    /** Returns how many agents it has, tools included. */
    public int size() {
        int size = 0;
        for (int count : members.values()) {
            size += count;
        }
        return size;
    }
}
