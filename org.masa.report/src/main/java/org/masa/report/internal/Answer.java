package org.masa.report.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Method;
import org.masa.solver.Plan;
import org.masa.solver.Result;
import org.masa.solver.Row;
import org.masa.solver.Staffing;
import org.masa.solver.WhatIf;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.analysis.Limit;
import org.masa.solver.internal.analysis.LimitSearch;

/**
 * The three kinds of answer in one shape.
 *
 * @param result for a staffing, its status speaks of the cost and its lower bound means nothing
 */
public record Answer(Line line, Result result, Optional<Staffing> staffing, Optional<WhatIf> whatIf) {
    public static Answer of(Line line, Staffing staffing) {
        Result result = new Result(
                staffing.status(),
                Method.AUTO,
                staffing.plan(),
                0,
                staffing.fastest().flatMap(Result::conflict),
                staffing.ending(),
                staffing.solveTime());
        return new Answer(line, result, Optional.of(staffing), Optional.empty());
    }

    public static Answer of(Line line, WhatIf whatIf) {
        Result base = whatIf.base();
        Result result = new Result(
                base.status(),
                base.method(),
                base.plan(),
                base.lowerBound(),
                base.conflict(),
                whatIf.ending(),
                whatIf.solveTime());
        return new Answer(line, result, Optional.empty(), Optional.of(whatIf));
    }

    public Optional<Plan> plan() {
        return result.plan();
    }

    public OptionalLong takt() {
        return staffing.isPresent() ? OptionalLong.of(staffing.get().takt()) : line.takt();
    }

    public Wording wording() {
        return new Wording(line.unit());
    }

    /** A staffing's plan is not meant to be short, so nothing is said to limit it. */
    public Optional<Limit> limit() {
        return staffing.isPresent() ? Optional.empty() : plan().flatMap(plan -> LimitSearch.find(line, plan));
    }

    /** Returns the planned workplaces, each with the free tasks that it was given; none without a plan. */
    public List<PlannedWorkplace> workplaces() {
        if (plan().isEmpty()) {
            return List.of();
        }
        Map<String, WorkplacePlan> plans = new HashMap<>();
        plan().get().workplaces().forEach(planned -> plans.put(planned.name(), planned));
        long cycleTime = plan().get().cycleTime();
        Line assigned = line.withAssignment(plan().get());
        return assigned.workplaces().stream()
                .map(workplace -> PlannedWorkplace.of(
                        assigned, workplace, Objects.requireNonNull(plans.get(workplace.name())), cycleTime))
                .toList();
    }

    /** Returns the count of a row or of a type, which may share a name. */
    static int count(Line line, String name, boolean isRow) {
        return isRow
                ? line.rows().stream()
                        .filter(row -> row.name().equals(name))
                        .mapToInt(Row::count)
                        .sum()
                : line.types().stream()
                        .filter(type -> type.name().equals(name))
                        .mapToInt(AgentType::count)
                        .sum();
    }

    /** Returns the workplaces that add to a plan's cost. */
    public static List<Workplace> paidFor(Line line, Plan plan) {
        Set<String> used = plan.workplaces().stream()
                .filter(workplace -> !workplace.tasks().isEmpty()
                        || workplace.crew().values().stream().anyMatch(count -> count > 0))
                .map(WorkplacePlan::name)
                .collect(Collectors.toSet());
        return line.workplaces().stream()
                .filter(workplace -> workplace.cost().signum() > 0 && used.contains(workplace.name()))
                .toList();
    }

    /** Returns how many agents of each type a plan leaves over, in the order of the line. */
    public static Map<String, Integer> spare(Line line, Plan plan) {
        Map<String, Integer> spare = new LinkedHashMap<>();
        line.types().forEach(type -> spare.put(type.name(), type.count() - plan.placed(type.name())));
        return spare;
    }
}
