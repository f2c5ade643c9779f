package org.masa.report.internal.json;

import org.masa.solver.Plan;

/** The number in a file's {@code format}. A reader of format 1 would take a team's first member for the whole team. */
final class PlanFormat {
    static final int PLAIN = 1;
    static final int WITH_TEAMS = 2;

    private PlanFormat() {}

    static int of(Plan plan) {
        boolean hasTeam = plan.workplaces().stream()
                .flatMap(workplace -> workplace.tasks().stream())
                .anyMatch(task -> task.team().size() > 1);
        return hasTeam ? WITH_TEAMS : PLAIN;
    }
}
