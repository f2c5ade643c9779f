package org.masa.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * Builds a {@link Line} in code, with one call for each statement of a {@code .line} file.
 *
 * <pre>{@code
 * LineBuilder line = new LineBuilder("Demo").unit(Unit.MINUTES);
 * line.agent("Robot", 2).keepOut(1.5);
 * line.agent("Fitter", 1);
 *
 * WorkplaceBuilder drilling = line.workplace("Drilling");
 * drilling.task("load").at(0).takes("Fitter", ofMinutes(4));
 * drilling.task("drill").at(2).takes("Robot", ofMinutes(6)).takes("Fitter", ofMinutes(9));
 * drilling.order("load").then("drill");
 *
 * Result result = Masa.solve(line.build(), Options.defaults());
 * }</pre>
 *
 * <p>A name may be used before it is declared. Times are whole milliseconds and lengths are metres. A {@code double}
 * stands for the nearest decimal of 15 digits, so {@code 0.1} is exactly a tenth. A bad value throws an {@link
 * IllegalArgumentException} that names it: at once where it is wrong by itself, else in {@link #build}. Builders are
 * not thread-safe.
 */
public final class LineBuilder {
    private final String name;
    private final List<AgentBuilder> types = new ArrayList<>();
    private final List<WorkplaceBuilder> workplaces = new ArrayList<>();
    private final List<Product> products = new ArrayList<>();
    private final WorkBuilder work = new WorkBuilder("");
    private final List<Function<Origin, AssignmentRule>> assignmentRules = new ArrayList<>();
    private Unit unit = Unit.SECONDS;
    private OptionalLong takt = OptionalLong.empty();
    private Optional<Clearance> clearance = Optional.empty();

    /** Starts an empty line, whose name reports will show. */
    public LineBuilder(String name) {
        this.name = Objects.requireNonNull(name, "name");
    }

    /** Sets the unit in which reports show times. The default is seconds. */
    public LineBuilder unit(Unit unit) {
        this.unit = Objects.requireNonNull(unit, "unit");
        return this;
    }

    /** Sets the cycle time to report against. It is not a constraint. */
    public LineBuilder takt(Duration takt) {
        this.takt = OptionalLong.of(BuilderValues.time("The takt", takt));
        return this;
    }

    /** Keeps agents at work this far apart, in every workplace that sets no clearance of its own. */
    public LineBuilder clearance(double metres) {
        return clearance(BuilderValues.decimal("A clearance", metres));
    }

    /** As {@link #clearance(double)}, for any number of digits. */
    public LineBuilder clearance(BigDecimal metres) {
        clearance = Optional.of(BuilderValues.distance("clearance", metres));
        return this;
    }

    /** Declares that {@code count} interchangeable agents of a type exist. */
    public AgentBuilder agent(String type, int count) {
        return added(types, new AgentBuilder(type, count, false));
    }

    /** Declares a type that is placed like an agent, but counts neither in a crew's size nor as labour. */
    public AgentBuilder tool(String type, int count) {
        return added(types, new AgentBuilder(type, count, true));
    }

    /** Declares a product and its weight in the mix. See {@link TaskBuilder#forProducts} for its times. */
    public LineBuilder product(String name, double share) {
        return product(name, BuilderValues.decimal("A share", share));
    }

    /** As {@link #product(String, double)}, for any number of digits. */
    public LineBuilder product(String name, BigDecimal share) {
        products.add(new Product(name, share));
        return this;
    }

    /** Adds the next workplace that a product passes. */
    public WorkplaceBuilder workplace(String name) {
        return added(workplaces, new WorkplaceBuilder(name, Optional.empty()));
    }

    /** Adds so many alike workplaces, named {@code name-1}, {@code name-2} and so on. Only free tasks go there. */
    public WorkplaceBuilder row(String name, int count) {
        Row row = new Row(name, count, work.origin("workplace " + name + " count " + count));
        return added(workplaces, new WorkplaceBuilder(name, Optional.of(row)));
    }

    /** Adds a free task, whose workplace the plan chooses. No other task of the line may have its name. */
    public TaskBuilder task(String name) {
        return work.task(name);
    }

    /** As {@link WorkplaceBuilder#order}, but a task may also be in an earlier workplace, unless there is a wait. */
    public OrderBuilder order(String... firstTasks) {
        return work.order(firstTasks);
    }

    /** As {@link WorkplaceBuilder#require(TimePoint)}, wherever the task is. */
    public RequireBuilder require(TimePoint point) {
        return work.require(point, Optional.empty());
    }

    /** As {@link WorkplaceBuilder#require(TimePoint, TimePoint)}, and keeps both tasks in one workplace. */
    public RequireBuilder require(TimePoint point, TimePoint minus) {
        return work.require(point, Optional.of(minus));
    }

    /** Lets no two of these tasks overlap in time if they share a workplace. */
    public LineBuilder apart(String... tasks) {
        work.apart(names("An apart", tasks));
        return this;
    }

    /** Keeps all these tasks in one workplace. */
    public LineBuilder together(String... tasks) {
        List<String> names = names("A together", tasks);
        assignmentRules.add(origin -> new AssignmentRule.Together(names, origin));
        return this;
    }

    /** Lets no two of these tasks share a workplace. */
    public LineBuilder separate(String... tasks) {
        List<String> names = names("A separate", tasks);
        assignmentRules.add(origin -> new AssignmentRule.Separate(names, origin));
        return this;
    }

    /** Starts a bound on the number of a task's workplace, counted from 1. */
    public DistanceBuilder distance(String task) {
        return distance(task, Optional.empty());
    }

    /** Starts a bound on {@code workplace(task) - workplace(minus)}: {@code distance("sand", "glue").atLeast(2)}. */
    public DistanceBuilder distance(String task, String minus) {
        return distance(task, Optional.of(minus));
    }

    private DistanceBuilder distance(String task, Optional<String> minus) {
        DistanceBuilder distance = new DistanceBuilder(Objects.requireNonNull(task, "task"), minus);
        assignmentRules.add(distance::build);
        return distance;
    }

    /**
     * Returns the line as it stands. The builder may be changed and built again.
     *
     * @throws IllegalArgumentException if a name is unknown or declared twice, or a task or rule is incomplete
     */
    public Line build() {
        return new Line(
                        name,
                        unit,
                        takt,
                        clearance,
                        types.stream().map(AgentBuilder::build).toList(),
                        workplaces.stream()
                                .flatMap(workplace -> workplace.build(unit).stream())
                                .toList(),
                        products)
                .withFreeWork(
                        work.tasks(), work.rules(unit), work.quoting(assignmentRules, BuilderValues.text(unit)::rule));
    }

    private static List<String> names(String rule, String... tasks) {
        Checks.require(tasks.length > 0, "%s names no task.", rule);
        return List.of(tasks);
    }

    private static <T> T added(List<T> list, T builder) {
        list.add(builder);
        return builder;
    }
}
