package org.masa.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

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
        AgentBuilder agent = new AgentBuilder(type, count);
        types.add(agent);
        return agent;
    }

    /** Adds the next workplace that a product passes. */
    public WorkplaceBuilder workplace(String name) {
        WorkplaceBuilder workplace = new WorkplaceBuilder(name);
        workplaces.add(workplace);
        return workplace;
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
                workplaces.stream().map(workplace -> workplace.build(unit)).toList());
    }
}
