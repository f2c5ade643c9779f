package org.masa.solver.internal.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number of agents for each type. Immutable. */
public final class Crew {
    private final int[] agents;
    private final int size;
    private final int hash;

    private Crew(int[] agents) {
        this.agents = agents;
        long sum = 0;
        int mixed = 0;
        for (int count : agents) {
            sum += count;
            mixed = mixed * 1_000_003 + count;
        }
        this.size = (int) Math.min(Integer.MAX_VALUE, sum);
        this.hash = mixed;
    }

    public static Crew of(int... agents) {
        return new Crew(agents.clone());
    }

    /** The agents of all these crews together. */
    public static Crew sum(int typeCount, List<Crew> crews) {
        int[] sum = new int[typeCount];
        for (Crew crew : crews) {
            for (int type = 0; type < typeCount; type++) {
                sum[type] += crew.agents[type];
            }
        }
        return new Crew(sum);
    }

    public int get(int type) {
        return agents[type];
    }

    public boolean has(int type) {
        return agents[type] > 0;
    }

    public int typeCount() {
        return agents.length;
    }

    /** The agents of all types together. */
    public int size() {
        return size;
    }

    public Crew with(int type, int count) {
        int[] changed = agents.clone();
        changed[type] = count;
        return new Crew(changed);
    }

    public Crew plus(int type, int change) {
        return with(type, agents[type] + change);
    }

    public Crew minus(Crew other) {
        int[] rest = agents.clone();
        for (int type = 0; type < rest.length; type++) {
            rest[type] -= other.agents[type];
        }
        return new Crew(rest);
    }

    /** Whether the other crew has at least as many of every type. */
    public boolean fitsIn(Crew other) {
        for (int type = 0; type < agents.length; type++) {
            if (agents[type] > other.agents[type]) {
                return false;
            }
        }
        return true;
    }

    /** How many agents must come or go to make this the other crew. */
    public int distanceTo(Crew other) {
        int distance = 0;
        for (int type = 0; type < agents.length; type++) {
            distance += Math.abs(agents[type] - other.agents[type]);
        }
        return distance;
    }

    /** Of each type, the smaller number of the two crews. */
    public Crew within(Crew other) {
        int[] common = new int[agents.length];
        for (int type = 0; type < agents.length; type++) {
            common[type] = Math.min(agents[type], other.agents[type]);
        }
        return new Crew(common);
    }

    public int[] toArray() {
        return agents.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Crew crew && hash == crew.hash && Arrays.equals(agents, crew.agents);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(agents);
    }
}
