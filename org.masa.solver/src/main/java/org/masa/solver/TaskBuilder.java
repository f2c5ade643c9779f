package org.masa.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Where a task is done, and who can do it. From {@link WorkplaceBuilder#task} or {@link LineBuilder#task}. */
public final class TaskBuilder {
    private final String name;
    private final List<Skill> skills = new ArrayList<>();
    private final List<Variant> variants = new ArrayList<>();
    private List<String> products = List.of();
    private final List<WorkplaceRange> on = new ArrayList<>();
    private Optional<String> now = Optional.empty();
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
        return takes(Team.of(type), shortest, longest, expected);
    }

    /** Lets a team do the task in exactly this time: {@code takes(Team.of(2, "Fitter").plus("Hoist"), t)}. */
    public TaskBuilder takes(Team team, Duration time) {
        return takes(team, time, time, time);
    }

    /** Lets a team do the task in any time of a range that the plan chooses. */
    public TaskBuilder takes(Team team, Duration shortest, Duration longest) {
        return takes(team, shortest, longest, shortest);
    }

    /** Lets a team do the task in any time of a range, of which one is expected. */
    public TaskBuilder takes(Team team, Duration shortest, Duration longest, Duration expected) {
        String what = "The time of '" + BuilderValues.text(Unit.SECONDS).team(team) + "' for task '" + name + "'";
        skills.add(new Skill(
                team,
                BuilderValues.time(what, shortest),
                BuilderValues.time(what, longest),
                BuilderValues.time(what, expected)));
        return this;
    }

    /**
     * Makes the calls of {@code takes} that follow give the times for these products. Those before the first such call
     * serve all others, and a product that none serves skips the task.
     */
    public TaskBuilder forProducts(String... products) {
        Checks.require(products.length > 0, "Task '%s' has times for no product.", name);
        if (!skills.isEmpty() || !this.products.isEmpty()) {
            variants.add(new Variant(this.products, skills));
        }
        skills.clear();
        this.products = List.of(products);
        return this;
    }

    /** Lets a free task go to a workplace, or to any of a row. After one such call, it goes to none that is not named. */
    public TaskBuilder on(String workplace) {
        on.add(WorkplaceRange.of(Objects.requireNonNull(workplace, "workplace")));
        return this;
    }

    /** As {@link #on(String)}, for some workplaces of a row, counted from 1. */
    public TaskBuilder on(String row, int first, int last) {
        on.add(new WorkplaceRange(Objects.requireNonNull(row, "row"), first, last));
        return this;
    }

    /** Says where a free task is today, by the name that plans use, such as {@code Paint} or {@code Station-2}. */
    public TaskBuilder now(String workplace) {
        now = Optional.of(workplace);
        return this;
    }

    Task build() {
        Task task = new Task(name, position, skills);
        if (!products.isEmpty()) {
            List<Variant> all = new ArrayList<>(variants);
            all.add(new Variant(products, skills));
            task = task.withVariants(all);
        }
        if (!on.isEmpty()) {
            String text =
                    "task " + name + " " + BuilderValues.text(Unit.SECONDS).on(on);
            task = task.withOn(new On(on, BuilderValues.origin(text)));
        }
        return now.isPresent() ? task.withNow(now.get()) : task;
    }
}
