package org.masa.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tasks and rules of one workplace. From {@link LineBuilder#workplace} or {@link LineBuilder#row}. */
public final class WorkplaceBuilder {
    private final String name;
    private final List<CrewLimit> crewLimits = new ArrayList<>();
    private final Optional<Row> row;
    private final WorkBuilder work;
    private BigDecimal cost = BigDecimal.ZERO;
    private Optional<Clearance> clearance = Optional.empty();

    WorkplaceBuilder(String name, Optional<Row> row) {
        Checks.name("a workplace", name);
        this.name = name;
        this.row = row;
        this.work = new WorkBuilder(name + ": ");
    }

    /** Sets what the workplace costs when the line is staffed, if it has a task or a crew. The default is 0. */
    public WorkplaceBuilder cost(double cost) {
        this.cost = Checks.cost(name, BuilderValues.decimal("A cost", cost));
        return this;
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
        String statement = BuilderValues.text(Unit.SECONDS).crew(new CrewLimit(type, min, max, Origin.NONE));
        crewLimits.add(new CrewLimit(type, min, max, work.origin(statement)));
        return this;
    }

    /** Adds a task. It needs at least one {@link TaskBuilder#takes(String, Duration) takes}. */
    public TaskBuilder task(String name) {
        return work.task(name);
    }

    /**
     * Starts an order with the tasks that come first: {@code order("a", "b").then("c")} starts c when both a and b have
     * ended, and says nothing about a against b.
     */
    public OrderBuilder order(String... firstTasks) {
        return work.order(firstTasks);
    }

    /** Starts a bound on the time from the start of the cycle to a point: {@code require(start("a")).atLeast(t)}. */
    public RequireBuilder require(TimePoint point) {
        return work.require(point, Optional.empty());
    }

    /** Starts a bound on the time {@code point - minus}: {@code require(end("coat"), start("mix")).atMost(t)}. */
    public RequireBuilder require(TimePoint point, TimePoint minus) {
        return work.require(point, Optional.of(minus));
    }

    /** Lets no two of these tasks overlap in time. */
    public WorkplaceBuilder apart(String... tasks) {
        List<String> names = List.of(tasks);
        Checks.require(!names.isEmpty(), "An apart in workplace '%s' names no task.", name);
        work.apart(names);
        return this;
    }

    List<Workplace> build(Unit unit) {
        Workplace workplace = new Workplace(name, clearance, crewLimits, work.tasks(), work.rules(unit)).withCost(cost);
        return row.map(workplace::repeated).orElse(List.of(workplace));
    }
}
