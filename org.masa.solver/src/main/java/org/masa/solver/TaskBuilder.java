package org.masa.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where a task is done, and who can do it. From {@link WorkplaceBuilder#task}. */
public final class TaskBuilder {
    private final String name;
    private final List<Skill> skills = new ArrayList<>();
    private Optional<Position> position = Optional.empty();

    TaskBuilder(String name) {
        Checks.name("a task", name);
        this.name = name;
    }

    /** Places the task on the x axis, in metres. Without a position, no safety distance affects it. */
    public TaskBuilder at(double x) {
        return at(x, 0, 0);
    }

    /** Places the task on the floor, in metres. */
    public TaskBuilder at(double x, double y) {
        return at(x, y, 0);
    }

    /** Places the task in space, in metres. */
    public TaskBuilder at(double x, double y, double z) {
        String what = "A coordinate of task '" + name + "'";
        return at(BuilderValues.decimal(what, x), BuilderValues.decimal(what, y), BuilderValues.decimal(what, z));
    }

    /** As {@link #at(double, double, double)}, for any number of digits. */
    public TaskBuilder at(BigDecimal x, BigDecimal y, BigDecimal z) {
        position = Optional.of(new Position(x, y, z));
        return this;
    }

    /** Lets a type do the task in exactly this time. Types that are not named cannot do it. */
    public TaskBuilder takes(String type, Duration time) {
        return takes(type, time, time, time);
    }

    /** Lets a type do the task in any time of a range that the plan chooses. */
    public TaskBuilder takes(String type, Duration shortest, Duration longest) {
        return takes(type, shortest, longest, shortest);
    }

    /** Lets a type do the task in any time of a range, of which one is expected. */
    public TaskBuilder takes(String type, Duration shortest, Duration longest, Duration expected) {
        Checks.name("an agent type", type);
        String what = "The time of '" + type + "' for task '" + name + "'";
        skills.add(new Skill(
                type,
                BuilderValues.time(what, shortest),
                BuilderValues.time(what, longest),
                BuilderValues.time(what, expected)));
        return this;
    }

    Task build() {
        return new Task(name, position, skills);
    }
}
