package org.masa.solver.internal.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.PlannedTask;
import org.masa.solver.Rule;
import org.masa.solver.Task;
import org.masa.solver.Violation;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;

/** Where a plan has each task, and so which tasks and rules each workplace answers for. Workplaces count from 0. */
final class Whereabouts {
    static final int NOWHERE = -1;

    private final Line line;
    private final Map<String, Task> free = new LinkedHashMap<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final List<List<Task>> tasks = new ArrayList<>();
    private final List<List<Rule>> rules = new ArrayList<>();

    /** Reports each free task that is not in exactly one workplace. The first that has it counts. */
    Whereabouts(Line line, Map<String, WorkplacePlan> plans, List<Violation> found) {
        this.line = line;
        for (Task task : line.freeTasks()) {
            free.put(task.name(), task);
        }
        boolean anyOutside = !line.rules().isEmpty() || !line.assignmentRules().isEmpty();
        for (Workplace workplace : line.workplaces()) {
            int place = tasks.size();
            tasks.add(new ArrayList<>(workplace.tasks()));
            rules.add(new ArrayList<>(workplace.rules()));
            for (Task task : anyOutside ? workplace.tasks() : List.<Task>of()) {
                places.put(task.name(), place);
            }
            WorkplacePlan plan = plans.get(workplace.name());
            if (plan != null && !free.isEmpty()) {
                takeFreeTasks(place, plan, found);
            }
        }
        for (String task : free.keySet()) {
            if (!places.containsKey(task)) {
                found.add(new Violation("missing-task", "Task '" + task + "' is in no workplace.", Origin.NONE));
            }
        }
        for (Rule rule : line.rules()) {
            shareOut(rule);
        }
    }

    private void takeFreeTasks(int place, WorkplacePlan plan, List<Violation> found) {
        for (PlannedTask planned : plan.tasks()) {
            Task task = free.get(planned.name());
            if (task == null) {
                continue;
            }
            Integer first = places.putIfAbsent(task.name(), place);
            if (first == null) {
                tasks.get(place).add(task);
            } else if (first != place) {
                found.add(new Violation(
                        "duplicate-task",
                        "Task '" + task.name() + "' is planned both in '" + nameOf(first) + "' and in '" + plan.name()
                                + "'.",
                        Origin.NONE));
            }
        }
    }

    /** A rule's times are judged in each workplace that has any of its tasks, among those tasks. */
    private void shareOut(Rule rule) {
        BitSet told = new BitSet();
        for (String task : rule.tasks()) {
            int place = of(task);
            if (place != NOWHERE && !told.get(place)) {
                told.set(place);
                rules.get(place).add(rule);
            }
        }
    }

    /** Returns the workplace of a task that is free, or that a rule outside the workplaces names. */
    int of(String task) {
        return places.getOrDefault(task, NOWHERE);
    }

    String nameOf(int place) {
        return line.workplaces().get(place).name();
    }

    List<Task> tasksIn(int place) {
        return tasks.get(place);
    }

    List<Rule> rulesIn(int place) {
        return rules.get(place);
    }

    boolean isFree(String task) {
        return free.containsKey(task);
    }
}
