package org.masa.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/** The bounds of a requirement, which may be negative. Give one or both. From {@link WorkplaceBuilder#require}. */
public final class RequireBuilder {
    private final TimePoint to;
    private final Optional<TimePoint> from;
    private OptionalLong min = OptionalLong.empty();
    private OptionalLong max = OptionalLong.empty();

    RequireBuilder(TimePoint to, Optional<TimePoint> from) {
        this.to = to;
        this.from = from;
    }

    /** Sets the lower bound. */
    public RequireBuilder atLeast(Duration time) {
        min = OptionalLong.of(BuilderValues.signedTime("A required time", time));
        return this;
    }

    /** Sets the upper bound. */
    public RequireBuilder atMost(Duration time) {
        max = OptionalLong.of(BuilderValues.signedTime("A required time", time));
        return this;
    }

    /** Sets both bounds to the same time. */
    public RequireBuilder exactly(Duration time) {
        return atLeast(time).atMost(time);
    }

    Rule build(Origin origin) {
        return new Rule.Require(to, from, min, max, origin);
    }
}
