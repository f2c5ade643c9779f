package org.masa.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.masa.solver.internal.Limits;

/**
 * An assembly line: the problem to solve.
 *
 * @param name shown in reports
 * @param unit in which reports show times
 * @param takt the cycle time to report against, in milliseconds; not a constraint
 * @param clearance holds in every workplace that sets none of its own
 * @param types the agents that exist
 * @param workplaces in the order in which a product passes them
 */
public record Line(
        String name,
        Unit unit,
        OptionalLong takt,
        Optional<Clearance> clearance,
        List<AgentType> types,
        List<Workplace> workplaces) {
    /** Checks that names are unique, and that every type mentioned is declared. */
    public Line {
        types = List.copyOf(types);
        workplaces = List.copyOf(workplaces);
        Checks.time("The takt", takt.orElse(0));
        int tasks = workplaces.stream()
                .mapToInt(workplace -> workplace.tasks().size())
                .sum();
        Checks.require(tasks <= Limits.TASKS, "The line has %d tasks; the limit is %d.", tasks, Limits.TASKS);
        Checks.require(
                types.size() <= Limits.TYPES,
                "The line has %d agent types; the limit is %d.",
                types.size(),
                Limits.TYPES);
        Checks.require(
                workplaces.size() <= Limits.WORKPLACES,
                "The line has %d workplaces; the limit is %d.",
                workplaces.size(),
                Limits.WORKPLACES);
        Checks.uniqueNames("Workplace", workplaces, Workplace::name);
        Set<String> known = Checks.uniqueNames("Agent type", types, AgentType::name);
        for (Workplace workplace : workplaces) {
            Stream.concat(
                            workplace.tasks().stream()
                                    .flatMap(task -> task.skills().stream())
                                    .map(Skill::type),
                            workplace.crewLimits().stream().flatMap(limit -> limit.type().stream()))
                    .forEach(type -> Checks.require(
                            known.contains(type),
                            "Workplace '%s' mentions '%s', which is no agent type of the line.",
                            workplace.name(),
                            type));
        }
    }

    /** Returns the clearance that holds in a workplace: its own, else the line's. */
    public Optional<Clearance> clearanceOf(Workplace workplace) {
        return workplace.clearance().or(() -> clearance);
    }

    /** Returns this line with another number of agents of one type. */
    public Line withCount(String type, int count) {
        Checks.require(
                types.stream().anyMatch(known -> known.name().equals(type)),
                "'%s' is no agent type of the line.",
                type);
        List<AgentType> changed = types.stream()
                .map(old -> old.name().equals(type)
                        ? new AgentType(type, count, old.keepOut(), old.cost(), recounted(old, count))
                        : old)
                .toList();
        return new Line(name, unit, takt, clearance, changed, workplaces);
    }

    /** A conflict must quote the count that was used, not the one in the file. */
    private static Origin recounted(AgentType type, int count) {
        Origin old = type.origin();
        return new Origin(
                old.line(), old.offset(), old.length(), old.text().replaceFirst("\\d+$", Integer.toString(count)));
    }

    /** Returns this line with every task's time fixed, unless {@code durations} is {@link Durations#RANGE}. */
    public Line withDurations(Durations durations) {
        if (durations == Durations.RANGE) {
            return this;
        }
        List<Workplace> fixed = workplaces.stream()
                .map(old -> new Workplace(
                        old.name(),
                        old.clearance(),
                        old.crewLimits(),
                        old.tasks().stream().map(task -> fix(task, durations)).toList(),
                        old.rules()))
                .toList();
        return new Line(name, unit, takt, clearance, types, fixed);
    }

    private static Task fix(Task task, Durations durations) {
        List<Skill> skills = new ArrayList<>();
        for (Skill skill : task.skills()) {
            long time = durations == Durations.EXPECTED ? skill.expected() : skill.longest();
            skills.add(new Skill(skill.type(), time, time, time));
        }
        return new Task(task.name(), task.position(), skills);
    }
}
