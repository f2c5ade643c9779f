package org.masa.solver.internal.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Violation;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.analysis.Slack;
import org.masa.solver.internal.check.PlanChecker;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;

/** Turns a solution into a plan that has passed the checker. */
public final class Plans {
    private Plans() {}

    public static Plan checked(LineModel model, Line line, Solution solution) {
        int[] placed = new int[model.typeCount()];
        List<WorkplacePlan> workplaces = new ArrayList<>();
        List<Schedule> schedules = new ArrayList<>();
        for (int index = 0; index < solution.schedules().size(); index++) {
            Schedule schedule = solution.schedules().get(index);
            schedules.add(LeftShift.of(model.workplaces().get(index), schedule, schedule.agents()));
        }
        List<Crew> crews = Solution.of(model, solution.crews(), schedules).crews();
        for (int index = 0; index < crews.size(); index++) {
            workplaces.add(name(model, index, crews.get(index), schedules.get(index), placed));
        }
        Plan plan = new Plan(workplaces);
        List<Violation> violations = PlanChecker.check(line, plan);
        if (!violations.isEmpty()) {
            throw new IllegalStateException(
                    "A plan failed its check: " + violations.get(0).message());
        }
        return Slack.fill(line, plan);
    }

    /** Numbers the agents on from those already placed, and adds them to that count. */
    private static WorkplacePlan name(LineModel model, int index, Crew crew, Schedule schedule, int[] placed) {
        List<AgentType> types = model.line().types();
        Workplace workplace = model.workplaces().get(index).workplace();
        int[][] agents = schedule.agents();
        List<PlannedTask> tasks = new ArrayList<>();
        for (int task = 0; task < agents.length; task++) {
            int type = schedule.mode(task).soleType();
            String typeName = types.get(type).name();
            String agent = typeName + "-" + (placed[type] + agents[task][0] + 1);
            tasks.add(new PlannedTask(
                    workplace.tasks().get(task).name(),
                    typeName,
                    agent,
                    schedule.start(task) * model.step(),
                    schedule.end(task) * model.step(),
                    0));
        }
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (int type = 0; type < placed.length; type++) {
            if (crew.has(type)) {
                counts.put(types.get(type).name(), crew.get(type));
                placed[type] += crew.get(type);
            }
        }
        return new WorkplacePlan(workplace.name(), counts, tasks);
    }
}
