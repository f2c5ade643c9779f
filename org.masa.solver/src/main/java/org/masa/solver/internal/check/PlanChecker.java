package org.masa.solver.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Plan;
import org.masa.solver.Violation;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;

/**
 * Judges a plan against its line, from scratch. It reads the public records alone and shares no logic with any search,
 * so that a fault in a search cannot hide itself. Any plan is safe to check, however it was made.
 */
public final class PlanChecker {
    private PlanChecker() {}

    /** Returns the ways in which the plan breaks the line; none if it is valid. Slack is not judged. */
    public static List<Violation> check(Line line, Plan plan) {
        List<Violation> found = new ArrayList<>();
        Map<String, WorkplacePlan> unmatched = new LinkedHashMap<>();
        for (WorkplacePlan planned : plan.workplaces()) {
            if (unmatched.putIfAbsent(planned.name(), planned) != null) {
                found.add(new Violation(
                        "duplicate-workplace", "Workplace '" + planned.name() + "' is planned twice.", Origin.NONE));
            }
        }
        Map<String, AgentType> types = new LinkedHashMap<>();
        for (AgentType type : line.types()) {
            types.put(type.name(), type);
        }
        CrewCheck crews = new CrewCheck(types);
        Whereabouts where = new Whereabouts(line, unmatched, found);
        AssignmentCheck.check(line, where, found);
        for (int place = 0; place < line.workplaces().size(); place++) {
            Workplace workplace = line.workplaces().get(place);
            WorkplacePlan planned = unmatched.remove(workplace.name());
            if (planned == null) {
                found.add(new Violation(
                        "missing-workplace", "Workplace '" + workplace.name() + "' is not in the plan.", Origin.NONE));
                continue;
            }
            Violations violations = new Violations(workplace.name(), line.unit(), found);
            PlannedTasks tasks = new PlannedTasks(
                    where.tasksIn(place), where.rulesIn(place), TaskCheck.check(where, place, planned, violations));
            crews.check(workplace, planned, violations);
            LagCheck.check(tasks, violations);
            OverlapCheck.check(tasks, new SafetyDistances(line.clearanceOf(workplace), types, tasks), violations);
        }
        for (String name : unmatched.keySet()) {
            found.add(new Violation("unknown-workplace", "The line has no workplace '" + name + "'.", Origin.NONE));
        }
        crews.checkCounts(found);
        return List.copyOf(found);
    }
}
