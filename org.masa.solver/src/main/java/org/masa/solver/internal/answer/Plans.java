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
import org.masa.solver.internal.analysis.PrecedenceGraph;
import org.masa.solver.internal.analysis.Roster;
import org.masa.solver.internal.check.PlanChecker;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;

/** Turns a solution into a plan. The checker comes last, so that the plan that leaves is the one that it judged. */
public final class Plans {
    private Plans() {}

    public static Plan checked(LineModel model, Line line, Solution solution) {
        int[] placed = new int[model.typeCount()];
        List<WorkplacePlan> workplaces = new ArrayList<>();
        List<Schedule> schedules = new ArrayList<>();
        for (int index = 0; index < solution.schedules().size(); index++) {
            Schedule schedule = solution.schedules().get(index);
            // Lags that cannot hold are a search's fault, which the checker will name.
            schedules.add(graph(model, index, schedule).leftShift().orElse(schedule));
        }
        Solution shifted = Solution.of(model, solution.crews(), schedules);
        long cycleTime = shifted.cycleTime();
        for (int index = 0; index < schedules.size(); index++) {
            workplaces.add(name(model, index, shifted.crews().get(index), schedules.get(index), cycleTime, placed));
        }
        Plan plan = new Plan(workplaces);
        List<Violation> violations = PlanChecker.check(line, plan);
        if (!violations.isEmpty()) {
            throw new IllegalStateException(
                    "A plan failed its check: " + violations.get(0).message());
        }
        return plan;
    }

    private static PrecedenceGraph graph(LineModel model, int index, Schedule schedule) {
        return new PrecedenceGraph(Roster.of(model.line(), model.workplaces().get(index), schedule));
    }

    /** Numbers the agents on from those already placed, and adds them to that count. */
    private static WorkplacePlan name(
            LineModel model, int index, Crew crew, Schedule schedule, long cycleTime, int[] placed) {
        List<AgentType> types = model.line().types();
        Workplace workplace = model.workplaces().get(index).workplace();
        int[][] agents = schedule.agents();
        long[] slack = graph(model, index, schedule).slack(cycleTime);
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
                    slack[task] * model.step()));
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
