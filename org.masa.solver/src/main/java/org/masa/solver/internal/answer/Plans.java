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
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.FixedSolution;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;

/** Turns a solution into a plan. The checker comes last, so that the plan that leaves is the one that it judged. */
public final class Plans {
    private static final int MOST_SHIFTS = 50;

    private Plans() {}

    /** The line may differ from the problem's in its counts and its limit on moves. */
    public static Plan checked(Problem problem, Line line, Solution solution) {
        Plan plan = problem instanceof BalanceModel balance
                ? assigned(balance, solution)
                : plan((LineModel) problem, solution);
        List<Violation> violations = PlanChecker.check(line, plan);
        if (!violations.isEmpty()) {
            throw new IllegalStateException(
                    "A plan failed its check: " + violations.get(0).message());
        }
        return plan;
    }

    private static Plan assigned(BalanceModel balance, Solution solution) {
        FixedSolution fixed = FixedSolution.of(balance, solution);
        return plan(fixed.line(), fixed.solution());
    }

    private static Plan plan(LineModel model, Solution solution) {
        int[] placed = new int[model.typeCount()];
        List<WorkplacePlan> workplaces = new ArrayList<>();
        List<Schedule> schedules = new ArrayList<>();
        List<PrecedenceGraph> graphs = new ArrayList<>();
        for (int index = 0; index < solution.schedules().size(); index++) {
            Schedule schedule = solution.schedules().get(index);
            PrecedenceGraph graph = graph(model, index, schedule);
            // Lags that cannot hold are a search's fault, which the checker will name.
            Schedule early = graph.leftShift().orElse(schedule);
            // New times may give a task another agent, who is free sooner. A replay must find nothing left to shift.
            for (int round = 0; round < MOST_SHIFTS && !early.hasSameTimes(schedule); round++) {
                schedule = early;
                graph = graph(model, index, schedule);
                early = graph.leftShift().orElse(schedule);
            }
            schedules.add(schedule);
            graphs.add(graph);
        }
        Solution shifted = Solution.of(model, solution.crews(), schedules);
        long cycleTime = shifted.cycleTime();
        for (int index = 0; index < schedules.size(); index++) {
            long[] slack = graphs.get(index).slack(cycleTime);
            workplaces.add(name(model, index, shifted.crews().get(index), schedules.get(index), slack, placed));
        }
        return new Plan(workplaces);
    }

    private static PrecedenceGraph graph(LineModel model, int index, Schedule schedule) {
        return new PrecedenceGraph(Roster.of(model.line(), model.workplaces().get(index), schedule));
    }

    /** Numbers the agents on from those already placed, and adds them to that count. */
    private static WorkplacePlan name(
            LineModel model, int index, Crew crew, Schedule schedule, long[] slack, int[] placed) {
        List<AgentType> types = model.line().types();
        Workplace workplace = model.workplaces().get(index).workplace();
        int[][] agents = schedule.agents();
        List<PlannedTask> tasks = new ArrayList<>();
        for (int task = 0; task < agents.length; task++) {
            Demand demand = schedule.mode(task).demand();
            List<PlannedTask.Member> team = new ArrayList<>();
            for (int kind = 0; kind < demand.kinds(); kind++) {
                String type = types.get(demand.type(kind)).name();
                for (int member = 0; member < demand.count(kind); member++) {
                    team.add(new PlannedTask.Member(
                            type, type + "-" + (placed[demand.type(kind)] + agents[task][team.size()] + 1)));
                }
            }
            tasks.add(new PlannedTask(
                    workplace.tasks().get(task).name(),
                    team,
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
