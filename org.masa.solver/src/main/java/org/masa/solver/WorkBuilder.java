package org.masa.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The tasks and rules of one workplace, or those outside all workplaces. */
final class WorkBuilder {
    private final String prefix;
    private final List<TaskBuilder> tasks = new ArrayList<>();
    private final List<Function<Origin, Rule>> rules = new ArrayList<>();

    /** @param prefix starts the text of each origin */
    WorkBuilder(String prefix) {
        this.prefix = prefix;
    }

    TaskBuilder task(String name) {
        TaskBuilder task = new TaskBuilder(name);
        tasks.add(task);
        return task;
    }

    OrderBuilder order(String... firstTasks) {
        OrderBuilder order = new OrderBuilder().then(firstTasks);
        rules.add(order::build);
        return order;
    }

    RequireBuilder require(TimePoint point, Optional<TimePoint> minus) {
        RequireBuilder require = new RequireBuilder(Objects.requireNonNull(point, "point"), minus);
        rules.add(require::build);
        return require;
    }

    void apart(List<String> names) {
        rules.add(origin -> new Rule.Apart(names, origin));
    }

    List<Task> tasks() {
        return tasks.stream().map(TaskBuilder::build).toList();
    }

    List<Rule> rules(Unit unit) {
        return quoting(rules, BuilderValues.text(unit)::rule);
    }

    /** A rule's origin quotes the rule, so each is built twice. */
    <R> List<R> quoting(List<Function<Origin, R>> unbuilt, Function<R, String> text) {
        return unbuilt.stream()
                .map(rule -> rule.apply(origin(text.apply(rule.apply(Origin.NONE)))))
                .toList();
    }

    Origin origin(String statement) {
        return BuilderValues.origin(prefix + statement);
    }
}
