package org.masa.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.masa.solver.internal.Limits;

/**
 * One station of a line.
 *
 * @param name unique in the line
 * @param clearance replaces the line's clearance here
 * @param crewLimits all of them hold
 * @param tasks the work that is fixed here
 * @param rules relate these tasks in time
 * @param details see {@link #row} and {@link #cost}
 */
public record Workplace(
        String name,
        Optional<Clearance> clearance,
        List<CrewLimit> crewLimits,
        List<Task> tasks,
        List<Rule> rules,
        Details<Workplace> details) {
    /** A workplace that has been given free tasks may hold more than one that is written down. */
    private record More(Optional<Row> row, BigDecimal cost, boolean overfull) {
        static final More NONE = new More(Optional.empty(), BigDecimal.ZERO, false);

        Details<Workplace> details() {
            return row.isEmpty() && cost.signum() == 0 && !overfull ? Details.none() : Details.of(this);
        }
    }

    /** Checks that task names are unique, and that the rules mention no others. */
    public Workplace {
        Checks.name("a workplace", name);
        crewLimits = List.copyOf(crewLimits);
        tasks = List.copyOf(tasks);
        rules = List.copyOf(rules);
        Checks.require(
                tasks.size() <= Limits.TASKS_PER_WORKPLACE
                        || details.or(More.NONE).overfull(),
                "Workplace '%s' has %d tasks; the limit is %d.",
                name,
                tasks.size(),
                Limits.TASKS_PER_WORKPLACE);
        Set<String> known = Checks.uniqueNames("In workplace '" + name + "', task", tasks, Task::name);
        for (Task task : tasks) {
            Checks.require(
                    task.on().isEmpty() && task.now().isEmpty(),
                    "Task '%s' is fixed to workplace '%s', so it takes no 'on' or 'now'.",
                    task.name(),
                    name);
        }
        for (Rule rule : rules) {
            for (String task : rule.tasks()) {
                Checks.require(
                        known.contains(task), "A rule mentions '%s', which is no task of workplace '%s'.", task, name);
            }
        }
    }

    /** Creates a workplace that stands alone and costs nothing. */
    public Workplace(
            String name,
            Optional<Clearance> clearance,
            List<CrewLimit> crewLimits,
            List<Task> tasks,
            List<Rule> rules) {
        this(name, clearance, crewLimits, tasks, rules, Details.none());
    }

    /** Returns the row that it is part of, if any. */
    public Optional<Row> row() {
        return details.or(More.NONE).row();
    }

    /** Returns what it costs when the line is staffed, if it has a task or a crew. */
    public BigDecimal cost() {
        return details.or(More.NONE).cost();
    }

    /** Returns this workplace with another cost. */
    public Workplace withCost(BigDecimal cost) {
        More more =
                new More(row(), Checks.cost(name, cost), details.or(More.NONE).overfull());
        return new Workplace(name, clearance, crewLimits, tasks, rules, more.details());
    }

    /** Returns the workplaces of a row that are each like this one, which must have no tasks. */
    public List<Workplace> repeated(Row row) {
        Checks.require(tasks.isEmpty(), "The row '%s' has tasks; put them outside it, with 'on'.", row.name());
        Details<Workplace> inRow = new More(Optional.of(row), cost(), false).details();
        List<Workplace> all = new ArrayList<>();
        for (int number = 1; number <= row.count(); number++) {
            all.add(new Workplace(row.nameOf(number), clearance, crewLimits, tasks, rules, inRow));
        }
        return all;
    }

    Workplace withWork(List<Task> otherTasks, List<Rule> otherRules) {
        More more = new More(row(), cost(), otherTasks.size() > Limits.TASKS_PER_WORKPLACE);
        return new Workplace(name, clearance, crewLimits, otherTasks, otherRules, more.details());
    }

    Workplace withMix(ProductMix mix) {
        List<Task> mixed = mix.applyTo(tasks);
        return mixed.equals(tasks) ? this : new Workplace(name, clearance, crewLimits, mixed, rules, details);
    }

    Workplace withoutRow() {
        return new Workplace(
                name,
                clearance,
                crewLimits,
                tasks,
                rules,
                new More(Optional.empty(), cost(), details.or(More.NONE).overfull()).details());
    }
}
