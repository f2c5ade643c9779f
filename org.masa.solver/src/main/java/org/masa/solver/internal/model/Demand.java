package org.masa.solver.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The agents that a mode holds from its start to its end: so many of each of some types. Immutable. */
public final class Demand {
    static final Demand NOBODY = new Demand(new int[0], new int[0]);

    private final int[] types;
    private final int[] counts;

    /** Takes over the arrays. The types differ and are in the order of the team, and the counts are positive. */
    Demand(int[] types, int[] counts) {
        this.types = types;
        this.counts = counts;
    }

    /** How many types it has. */
    public int kinds() {
        return types.length;
    }

    public int type(int kind) {
        return types[kind];
    }

    public int count(int kind) {
        return counts[kind];
    }

    /** How many agents of a type it holds. */
    public int of(int type) {
        for (int kind = 0; kind < types.length; kind++) {
            if (types[kind] == type) {
                return counts[kind];
            }
        }
        return 0;
    }

    /** The agents of all types together. */
    public int size() {
        int size = 0;
        for (int count : counts) {
            size += count;
        }
        return size;
    }

    public boolean fitsIn(Crew crew) {
        for (int kind = 0; kind < types.length; kind++) {
            if (crew.get(types[kind]) < counts[kind]) {
                return false;
            }
        }
        return true;
    }

    /** The smallest crew that contains both the given one and these agents. */
    public Crew addedTo(Crew crew) {
        int[] agents = crew.toArray();
        for (int kind = 0; kind < types.length; kind++) {
            agents[types[kind]] = Math.max(agents[types[kind]], counts[kind]);
        }
        return Crew.of(agents);
    }

    /** How many times some agents, given by type, could meet it. */
    public int supply(int[] agents) {
        int supply = Integer.MAX_VALUE;
        for (int kind = 0; kind < types.length; kind++) {
            supply = Math.min(supply, agents[types[kind]] / counts[kind]);
        }
        return supply;
    }

    /** The sum of its agents' weights, which are given by type. */
    public double weigh(double[] weights) {
        double weight = 0;
        for (int kind = 0; kind < types.length; kind++) {
            weight += counts[kind] * weights[types[kind]];
        }
        return weight;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Demand demand
                        && Arrays.equals(types, demand.types)
                        && Arrays.equals(counts, demand.counts));
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(types) + Arrays.hashCode(counts);
    }
}
