package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A solution of a {@link BalanceModel}, as one of the line in which each free task is fixed where it went. */
public record FixedSolution(LineModel line, Solution solution) {
    public static FixedSolution of(BalanceModel balance, Solution solution) {
        int[] workplaces = balance.workplacesOf(solution);
        Map<String, String> assignment = new HashMap<>();
        for (int task = 0; task < balance.taskCount(); task++) {
            assignment.put(
                    balance.task(task).name(),
                    balance.workplace(workplaces[task]).name());
        }
        // It has the same tasks and the same waits, and so the same step.
        LineModel line = new LineModel(balance.line().withAssignment(assignment));
        List<Schedule> schedules = new ArrayList<>();
        for (WorkplaceModel workplace : line.workplaces()) {
            Schedule schedule = solution.schedules().get(schedules.size());
            Mode[] modes = new Mode[schedule.size()];
            for (int task = 0; task < modes.length; task++) {
                Mode mode = schedule.mode(task);
                modes[task] = workplace.modes(task)[mode.index() - balance.modes(mode.task())[0].index()];
            }
            schedules.add(schedule.withModes(modes));
        }
        return new FixedSolution(line, new Solution(solution.crews(), schedules));
    }
}
