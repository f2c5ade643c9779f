package org.masa.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/**
 * An assembly line: the problem to solve.
 *
 * @param name shown in reports
 * @param unit in which reports show times
 * @param takt the cycle time to report against, in milliseconds; not a constraint
 * @param clearance holds in every workplace that sets none of its own
 * @param types the agents and tools that exist
 * @param workplaces in the order in which a product passes them, with each of a row by itself
 * @param details see {@link #freeTasks}, {@link #rules}, {@link #assignmentRules} and {@link #maxMoves}
 */
public record Line(
        String name,
        Unit unit,
        OptionalLong takt,
        Optional<Clearance> clearance,
        List<AgentType> types,
        List<Workplace> workplaces,
        Details<Line> details) {
    /** Checks that names are unique, and that all that is mentioned is declared. */
    public Line {
        types = List.copyOf(types);
        workplaces = List.copyOf(workplaces);
        Checks.time("The takt", takt.orElse(0));
        LineChecks.check(types, workplaces, details.or(FreeWork.NONE));
    }

    /** Creates a line with nothing outside its workplaces. */
    public Line(
            String name,
            Unit unit,
            OptionalLong takt,
            Optional<Clearance> clearance,
            List<AgentType> types,
            List<Workplace> workplaces) {
        this(name, unit, takt, clearance, types, workplaces, Details.none());
    }

    /** Returns the tasks whose workplace the plan chooses. */
    public List<Task> freeTasks() {
        return free().tasks();
    }

    /**
     * Returns the rules outside the workplaces. An order also lets the earlier task be in an earlier workplace. A wait,
     * or a requirement on two tasks, keeps its tasks in one workplace. Tasks are apart only where they share one.
     */
    public List<Rule> rules() {
        return free().rules();
    }

    /** Returns the rules on which workplaces tasks go to. */
    public List<AssignmentRule> assignmentRules() {
        return free().assignmentRules();
    }

    /** Returns how many tasks may leave their {@link Task#now}, if that is limited. */
    public OptionalInt maxMoves() {
        return free().maxMoves();
    }

    /** Returns the rows of workplaces, in order. */
    public List<Row> rows() {
        return LineChecks.rows(workplaces);
    }

    /** Returns the clearance that holds in a workplace: its own, else the line's. */
    public Optional<Clearance> clearanceOf(Workplace workplace) {
        return workplace.clearance().or(() -> clearance);
    }

    /** Returns this line with these statements outside its workplaces. Rules name tasks whose name is unique. */
    public Line withFreeWork(List<Task> freeTasks, List<Rule> rules, List<AssignmentRule> assignmentRules) {
        return with(types, workplaces, new FreeWork(freeTasks, rules, assignmentRules, maxMoves()));
    }

    /** Returns this line with a limit on how many tasks may leave their {@link Task#now}. */
    public Line withMaxMoves(int moves) {
        Checks.count("The number of moves", moves);
        return with(types, workplaces, new FreeWork(freeTasks(), rules(), assignmentRules(), OptionalInt.of(moves)));
    }

    /** Returns this line with another number of agents of a type or, if no type has the name, of workplaces in a row. */
    public Line withCount(String name, int count) {
        if (types.stream().anyMatch(type -> type.name().equals(name))) {
            return with(
                    types.stream()
                            .map(old -> old.name().equals(name) ? old.withCount(count) : old)
                            .toList(),
                    workplaces,
                    free());
        }
        Checks.require(!rows().isEmpty(), "'%s' is no agent type of the line.", name);
        return withRowLength(name, count);
    }

    /** Returns this line with another number of workplaces in a row. */
    public Line withRowLength(String row, int count) {
        Row old = rows().stream()
                .filter(known -> known.name().equals(row))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + row + "' is no agent type or row of workplaces of the line."));
        List<Workplace> changed = new ArrayList<>(workplaces);
        int first = changed.stream().map(Workplace::name).toList().indexOf(old.nameOf(1));
        changed.subList(first, first + old.count()).clear();
        changed.addAll(
                first,
                workplaces.get(first).repeated(new Row(row, count, BuilderValues.recounted(old.origin(), count))));
        return with(types, changed, free());
    }

    /** Returns this line with every task's time fixed, unless {@code durations} is {@link Durations#RANGE}. */
    public Line withDurations(Durations durations) {
        if (durations == Durations.RANGE) {
            return this;
        }
        return withEachTask(task -> task.withSkills(task.skills().stream()
                .map(skill -> {
                    long time = durations == Durations.EXPECTED ? skill.expected() : skill.longest();
                    return skill.withTimes(time, time, time);
                })
                .toList()));
    }

    /**
     * Returns this line with each free task fixed to a workplace, after the tasks that were there. Each rule outside the
     * workplaces moves into those that hold its tasks. What such rules ask of the assignment is not judged, and is gone.
     *
     * @param workplaceOfTask the name of a workplace for the name of each free task
     */
    public Line withAssignment(Map<String, String> workplaceOfTask) {
        return details.isEmpty() ? this : with(types, Projection.of(this, workplaceOfTask), FreeWork.NONE);
    }

    /** As {@link #withAssignment(Map)}, with the workplaces that a valid plan has chosen. */
    public Line withAssignment(Plan plan) {
        Map<String, String> workplaceOfTask = new HashMap<>();
        for (WorkplacePlan workplace : details.isEmpty() ? List.<WorkplacePlan>of() : plan.workplaces()) {
            workplace.tasks().forEach(task -> workplaceOfTask.put(task.name(), workplace.name()));
        }
        return withAssignment(workplaceOfTask);
    }

    private Line withEachTask(UnaryOperator<Task> change) {
        return with(
                types,
                workplaces.stream()
                        .map(old ->
                                old.withWork(old.tasks().stream().map(change).toList(), old.rules()))
                        .toList(),
                new FreeWork(freeTasks().stream().map(change).toList(), rules(), assignmentRules(), maxMoves()));
    }

    private FreeWork free() {
        return details.or(FreeWork.NONE);
    }

    private Line with(List<AgentType> otherTypes, List<Workplace> otherWorkplaces, FreeWork free) {
        return new Line(
                name,
                unit,
                takt,
                clearance,
                otherTypes,
                otherWorkplaces,
                free.isEmpty() ? Details.none() : Details.of(free));
    }
}
