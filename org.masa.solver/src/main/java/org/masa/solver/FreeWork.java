package org.masa.solver;

import java.util.List;
import java.util.OptionalInt;

/** What a line holds outside its workplaces. */
record FreeWork(List<Task> tasks, List<Rule> rules, List<AssignmentRule> assignmentRules, OptionalInt maxMoves) {
    static final FreeWork NONE = new FreeWork(List.of(), List.of(), List.of(), OptionalInt.empty());

    FreeWork {
        tasks = List.copyOf(tasks);
        rules = List.copyOf(rules);
        assignmentRules = List.copyOf(assignmentRules);
    }

    boolean isEmpty() {
        return tasks.isEmpty() && rules.isEmpty() && assignmentRules.isEmpty() && maxMoves.isEmpty();
    }

    FreeWork withTasks(List<Task> others) {
        return new FreeWork(others, rules, assignmentRules, maxMoves);
    }
}
