package org.masa.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.masa.solver.internal.StatementText;

/** The tasks and rules of one workplace. From {@link LineBuilder#workplace}. */
public final class WorkplaceBuilder {
    private final String name;
    private final List<CrewLimit> crewLimits = new ArrayList<>();
    private final List<TaskBuilder> tasks = new ArrayList<>();
    private final List<Function<Origin, Rule>> rules = new ArrayList<>();
    private Optional<Clearance> clearance = Optional.empty();

    WorkplaceBuilder(String name) {
        Checks.name("a workplace", name);
        this.name = name;
    }

    /** Keeps agents at work this far apart, in place of the line's clearance. */
    public WorkplaceBuilder clearance(double metres) {
        return clearance(BuilderValues.decimal("A clearance", metres));
    }

    /** As {@link #clearance(double)}, for any number of digits. */
    public WorkplaceBuilder clearance(BigDecimal metres) {
        clearance = Optional.of(BuilderValues.distance(name + ": clearance", metres));
        return this;
    }

    /** Limits how many agents, of all types together, are placed here. */
    public WorkplaceBuilder crew(int min, int max) {
        return crew(Optional.empty(), min, max);
    }

    /** Limits how many agents of one type are placed here. */
    public WorkplaceBuilder crew(String type, int min, int max) {
        return crew(Optional.of(type), min, max);
    }

    private WorkplaceBuilder crew(Optional<String> type, int min, int max) {
        String statement = quoted(Unit.SECONDS).crew(new CrewLimit(type, min, max, Origin.NONE));
        crewLimits.add(new CrewLimit(type, min, max, origin(statement)));
        return this;
    }

    /** Adds a task. It needs at least one {@link TaskBuilder#takes(String, Duration) takes}. */
    public TaskBuilder task(String name) {
        TaskBuilder task = new TaskBuilder(name);
        tasks.add(task);
        return task;
    }

    /**
     * Starts an order with the tasks that come first: {@code order("a", "b").then("c")} starts c when both a and b have
     * ended, and says nothing about a against b.
     */
    public OrderBuilder order(String... firstTasks) {
        OrderBuilder order = new OrderBuilder().then(firstTasks);
        rules.add(order::build);
        return order;
    }

    /** Starts a bound on the time from the start of the cycle to a point: {@code require(start("a")).atLeast(t)}. */
    public RequireBuilder require(TimePoint point) {
        return require(point, Optional.empty());
    }

    /** Starts a bound on the time {@code point - minus}: {@code require(end("coat"), start("mix")).atMost(t)}. */
    public RequireBuilder require(TimePoint point, TimePoint minus) {
        return require(point, Optional.of(minus));
    }

    private RequireBuilder require(TimePoint point, Optional<TimePoint> minus) {
        RequireBuilder require = new RequireBuilder(Objects.requireNonNull(point, "point"), minus);
        rules.add(require::build);
        return require;
    }

    /** Lets no two of these tasks overlap in time. */
    public WorkplaceBuilder apart(String... tasks) {
        List<String> names = List.of(tasks);
        Checks.require(!names.isEmpty(), "An apart in workplace '%s' names no task.", name);
        rules.add(origin -> new Rule.Apart(names, origin));
        return this;
    }

    Workplace build(Unit unit) {
        StatementText text = quoted(unit);
        // A rule's origin quotes the rule, so each is built twice.
        List<Rule> built = rules.stream()
                .map(rule -> rule.apply(origin(text.rule(rule.apply(Origin.NONE)))))
                .toList();
        return new Workplace(
                name,
                clearance,
                crewLimits,
                tasks.stream().map(TaskBuilder::build).toList(),
                built);
    }

    private static StatementText quoted(Unit unit) {
        return new StatementText(unit, UnaryOperator.identity());
    }

    private Origin origin(String statement) {
        return BuilderValues.origin(name + ": " + statement);
    }
}
