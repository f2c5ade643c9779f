package org.masa.solver.internal.sat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.masa.solver.internal.model.Cliques;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;

/** The tasks and rules of one workplace in a CP-SAT model. Each type is one cumulative resource. */
final class WorkplaceConstraints {
    private final CpModel model;
    private final WorkplaceModel workplace;
    private final Crew largest;
    private final long horizon;
    private final LinearArgument[] points;
    private final List<TaskVariables> tasks = new ArrayList<>();

    /** The largest crew must be able to do every task. */
    WorkplaceConstraints(CpModel model, WorkplaceModel workplace, Crew largest, long horizon, LinearArgument makespan) {
        this.model = model;
        this.workplace = workplace;
        this.largest = largest;
        this.horizon = horizon;
        points = new LinearArgument[workplace.pointCount()];
        for (int task = 0; task < workplace.taskCount(); task++) {
            TaskVariables variables = new TaskVariables(model, workplace.modes(task, largest), horizon);
            tasks.add(variables);
            points[WorkplaceModel.start(task)] = variables.start();
            points[WorkplaceModel.end(task)] = variables.end();
            model.addLessOrEqual(points[WorkplaceModel.end(task)], makespan);
        }
        addLags();
        for (List<Mode> clique : Cliques.all(workplace)) {
            addNoOverlap(clique);
        }
    }

    private void addLags() {
        points[workplace.origin()] = LinearExpr.constant(0);
        for (int gate = workplace.origin() + 1; gate < points.length; gate++) {
            points[gate] = model.newIntVar(0, horizon, "");
        }
        for (Lag lag : workplace.lags()) {
            model.addGreaterOrEqual(
                    LinearExpr.newBuilder().add(points[lag.to()]).addTerm(points[lag.from()], -1), lag.min());
        }
    }

    private void addNoOverlap(List<Mode> clique) {
        List<IntervalVar> intervals = new ArrayList<>();
        for (List<Mode> modes : Cliques.byTask(clique)) {
            intervals.addAll(tasks.get(modes.get(0).task()).intervalsIn(modes));
        }
        if (intervals.size() > 1) {
            model.addNoOverlap(intervals);
        }
    }

    /**
     * Limits the tasks of a type to its agents.
     *
     * @param capacity the agents times the makespan, for the redundant bound on their work
     */
    void limitType(int type, LinearArgument agents, LinearArgument capacity) {
        List<IntervalVar> intervals = new ArrayList<>();
        List<Integer> demands = new ArrayList<>();
        long allAtOnce = 0;
        LinearExprBuilder work = LinearExpr.newBuilder();
        boolean mayBeAbsent = agents.build().numElements() > 0;
        for (TaskVariables task : tasks) {
            for (TaskVariables.Choice choice : task.choices()) {
                int demand = choice.mode().demand().of(type);
                if (demand > 0 && mayBeAbsent) {
                    model.addGreaterOrEqual(agents, demand).onlyEnforceIf(choice.chosen());
                }
                if (demand > 0 && choice.interval() != null) {
                    intervals.add(choice.interval());
                    demands.add(demand);
                    allAtOnce += demand;
                    work.addTerm(choice.chosen(), demand * choice.shortest());
                }
            }
        }
        if (!mayBeAbsent && largest.get(type) >= allAtOnce) {
            return;
        }
        if (largest.get(type) == 1) {
            model.addNoOverlap(intervals);
        } else {
            model.addCumulative(agents).addDemands(intervals.toArray(IntervalVar[]::new), Lists.toArray(demands));
        }
        model.addLessOrEqual(work, capacity);
    }

    void hint(Schedule schedule) {
        for (int task = 0; task < tasks.size(); task++) {
            tasks.get(task).hint(schedule.mode(task), schedule.start(task), schedule.end(task));
        }
    }

    Schedule read(ToLongFunction<LinearArgument> values) {
        Mode[] modes = new Mode[tasks.size()];
        long[] starts = new long[modes.length];
        long[] ends = new long[modes.length];
        for (int task = 0; task < modes.length; task++) {
            starts[task] = values.applyAsLong(tasks.get(task).start());
            ends[task] = values.applyAsLong(tasks.get(task).end());
            modes[task] = tasks.get(task).mode(values);
        }
        return new Schedule(workplace, modes, starts, ends);
    }
}
