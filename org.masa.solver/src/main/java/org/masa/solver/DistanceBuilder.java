package org.masa.solver;

import java.util.Optional;
import java.util.OptionalInt;

/** The bounds of a distance in workplaces, which may be negative. Give one or both. From {@link LineBuilder#distance}. */
public final class DistanceBuilder {
    private final String to;
    private final Optional<String> from;
    private OptionalInt min = OptionalInt.empty();
    private OptionalInt max = OptionalInt.empty();

    DistanceBuilder(String to, Optional<String> from) {
        this.to = to;
        this.from = from;
    }

    /** Sets the lower bound. */
    public DistanceBuilder atLeast(int workplaces) {
        min = OptionalInt.of(workplaces);
        return this;
    }

    /** Sets the upper bound. */
    public DistanceBuilder atMost(int workplaces) {
        max = OptionalInt.of(workplaces);
        return this;
    }

    /** Sets both bounds to the same number. */
    public DistanceBuilder exactly(int workplaces) {
        return atLeast(workplaces).atMost(workplaces);
    }

    AssignmentRule build(Origin origin) {
        return new AssignmentRule.Distance(to, from, min, max, origin);
    }
}
