package org.masa.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.masa.solver.internal.Limits;

/** What a line's parts must agree on. */
final class LineChecks {
    private LineChecks() {}

    static void check(List<AgentType> types, List<Workplace> workplaces, FreeWork free) {
        int tasks = free.tasks().size();
        for (Workplace workplace : workplaces) {
            tasks += workplace.tasks().size();
        }
        atMost(tasks, "tasks", Limits.TASKS);
        atMost(free.tasks().size(), "free tasks", Limits.FREE_TASKS);
        atMost(types.size(), "agent types", Limits.TYPES);
        atMost(workplaces.size(), "workplaces", Limits.WORKPLACES);
        Set<String> places = Checks.uniqueNames("Workplace", workplaces, Workplace::name);
        Set<String> rows = new HashSet<>();
        for (Row row : rows(workplaces)) {
            Checks.require(
                    !places.contains(row.name()) && rows.add(row.name()), "Workplace '%s' is given twice.", row.name());
        }
        Set<String> known = Checks.uniqueNames("Agent type", types, AgentType::name);
        for (Workplace workplace : workplaces) {
            for (Task task : workplace.tasks()) {
                checkTypes("Workplace", workplace.name(), task, known);
            }
            for (CrewLimit limit : workplace.crewLimits()) {
                if (limit.type().isPresent()) {
                    checkType("Workplace", workplace.name(), limit.type().get(), known);
                }
            }
        }
        for (Task task : free.tasks()) {
            checkTypes("Task", task.name(), task, known);
            checkWorkplaces(task, places, rows);
        }
        if (!free.isEmpty()) {
            checkTaskNames(workplaces, free);
        }
    }

    /** Each must be whole, and in order. */
    static List<Row> rows(List<Workplace> workplaces) {
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < workplaces.size(); ) {
            Row row = workplaces.get(index).row().orElse(null);
            if (row == null) {
                index++;
                continue;
            }
            for (int number = 1; number <= row.count(); number++, index++) {
                Checks.require(
                        index < workplaces.size()
                                && workplaces.get(index).name().equals(row.nameOf(number)),
                        "The row '%s' lacks its workplace %d.",
                        row.name(),
                        number);
            }
            rows.add(row);
        }
        return List.copyOf(rows);
    }

    private static void atMost(int count, String what, int limit) {
        Checks.require(count <= limit, "The line has %d %s; the limit is %d.", count, what, limit);
    }

    private static void checkTypes(String kind, String owner, Task task, Set<String> known) {
        for (Skill skill : task.skills()) {
            for (String type : skill.isTeam() ? skill.team().members().keySet() : List.of(skill.type())) {
                checkType(kind, owner, type, known);
            }
        }
    }

    private static void checkType(String kind, String owner, String type, Set<String> known) {
        Checks.require(
                known.contains(type), "%s '%s' mentions '%s', which is no agent type of the line.", kind, owner, type);
    }

    private static void checkWorkplaces(Task task, Set<String> places, Set<String> rows) {
        String unknown = "Task '%s' mentions '%s', which is no %s of the line.";
        for (WorkplaceRange range : task.on().map(On::workplaces).orElse(List.of())) {
            Checks.require(
                    rows.contains(range.name()) || (range.isWhole() && isWorkplace(range.name(), places, rows)),
                    unknown,
                    task.name(),
                    range.name(),
                    range.isWhole() ? "workplace" : "row of workplaces");
        }
        task.now()
                .ifPresent(
                        now -> Checks.require(isWorkplace(now, places, rows), unknown, task.name(), now, "workplace"));
    }

    /** A row may have been shortened. */
    private static boolean isWorkplace(String name, Set<String> places, Set<String> rows) {
        int dash = name.lastIndexOf('-');
        return places.contains(name)
                || (dash > 0
                        && rows.contains(name.substring(0, dash))
                        && name.substring(dash + 1).matches("[1-9]\\d*"));
    }

    private static void checkTaskNames(List<Workplace> workplaces, FreeWork free) {
        Map<String, Integer> uses = new HashMap<>();
        Stream.concat(free.tasks().stream(), workplaces.stream().flatMap(workplace -> workplace.tasks().stream()))
                .forEach(task -> uses.merge(task.name(), 1, Integer::sum));
        for (Task task : free.tasks()) {
            Checks.require(
                    uses.getOrDefault(task.name(), 0) == 1,
                    "The free task '%s' has the name of another task.",
                    task.name());
        }
        Stream.concat(
                        free.rules().stream().map(Rule::tasks),
                        free.assignmentRules().stream().map(AssignmentRule::tasks))
                .flatMap(List::stream)
                .forEach(task -> {
                    int count = uses.getOrDefault(task, 0);
                    Checks.require(count > 0, "A rule mentions '%s', which is no task of the line.", task);
                    Checks.require(
                            count == 1,
                            "A rule outside the workplaces mentions '%s', which names %d tasks.",
                            task,
                            count);
                });
    }
}
