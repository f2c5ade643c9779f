package org.masa.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** The later stages of an order, and its wait. From {@link WorkplaceBuilder#order}. */
public final class OrderBuilder {
    private final List<List<String>> stages = new ArrayList<>();
    private long minWait;
    private OptionalLong maxWait = OptionalLong.empty();

    OrderBuilder() {}

    /** Adds a stage: each of these tasks starts after all tasks of the stage before have ended. */
    public OrderBuilder then(String... tasks) {
        Checks.require(tasks.length > 0, "A stage of an order names no task.");
        stages.add(List.of(tasks));
        return this;
    }

    /** Leaves at least this gap from each stage to the next. */
    public OrderBuilder waiting(Duration min) {
        minWait = BuilderValues.time("A wait", min);
        maxWait = OptionalLong.empty();
        return this;
    }

    /** Keeps the gap from each task of a stage to each task of the next within a range. */
    public OrderBuilder waiting(Duration min, Duration max) {
        long least = BuilderValues.time("A wait", min);
        long most = BuilderValues.time("A wait", max);
        Checks.ordered("A wait", least, most);
        minWait = least;
        maxWait = OptionalLong.of(most);
        return this;
    }

    Rule build(Origin origin) {
        Checks.require(
                stages.size() > 1,
                "The order that starts with %s has no second stage; write order(\"a\").then(\"b\").",
                stages.get(0));
        return new Rule.Order(stages, minWait, maxWait, origin);
    }
}
