package org.masa.solver.internal.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.solver.PlannedTask;
import org.masa.solver.Rule;
import org.masa.solver.Task;

/** The planned tasks of one workplace, numbered in order of their start. */
final class PlannedTasks {
    private final List<Task> declared;
    private final List<Rule> rules;
    private final PlannedTask[] tasks;
    private final Map<String, Integer> numbers = new HashMap<>();

    /** The planned tasks must have distinct names. */
    PlannedTasks(List<Task> declared, List<Rule> rules, List<PlannedTask> planned) {
        this.declared = declared;
        this.rules = rules;
        tasks = planned.toArray(new PlannedTask[0]);
        Arrays.sort(tasks, new ByStart());
        for (int task = 0; task < tasks.length; task++) {
            numbers.put(tasks[task].name(), task);
        }
    }

    List<Task> declared() {
        return declared;
    }

    /** Returns the rules that bear on these tasks. They may also name tasks of other workplaces. */
    List<Rule> rules() {
        return rules;
    }

    int size() {
        return tasks.length;
    }

    PlannedTask task(int task) {
        return tasks[task];
    }

    /** Returns the number of a task, or -1 if it is not planned. */
    int numberOf(String name) {
        return numbers.getOrDefault(name, -1);
    }

    /** Returns the numbers of those of the named tasks that are planned, in order of their start. */
    int[] numbersOf(List<String> names) {
        int[] found = new int[names.size()];
        int size = 0;
        for (String name : names) {
            int task = numberOf(name);
            if (task >= 0) {
                found[size++] = task;
            }
        }
        Arrays.sort(found, 0, size);
        return size == found.length ? found : Arrays.copyOf(found, size);
    }

    /** A task of zero time overlaps nothing. */
    boolean takesTime(int task) {
        return tasks[task].end() > tasks[task].start();
    }

    /** Not a lambda, whose first use would cost a cold solve milliseconds. */
    private static final class ByStart implements Comparator<PlannedTask> {
        @Override
        public int compare(PlannedTask a, PlannedTask b) {
            return Long.compare(a.start(), b.start());
        }
    }
}
