package org.masa.solver.internal.sat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Cliques;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.Timetable;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;

/**
 * Adds times to the loads. The workplaces lie end to end on one axis, at a fixed stride, so that each type is one
 * cumulative resource, each clique is posted once, and each lag is one inequality.
 */
final class TimeFormulation implements Formulation {
    private final BalanceModel line;
    private final LineVariables variables;
    private final CpModel model;
    private final LoadFormulation loads;
    private final long stride;
    private final List<TaskVariables> activities = new ArrayList<>();

    TimeFormulation(BalanceModel line, LineVariables variables, LoadFormulation loads) {
        this.line = line;
        this.variables = variables;
        this.loads = loads;
        model = variables.model;
        stride = variables.goal.cycleTime() + 1;
    }

    @Override
    public boolean build(Optional<Solution> hint, Budget budget) {
        if (!loads.build(hint, budget)) {
            return false;
        }
        for (int activity = 0; activity < line.activityCount(); activity++) {
            addActivity(activity);
        }
        for (Lag lag : line.lags()) {
            boolean fromOrigin = lag.from() == line.origin() || lag.to() == line.origin();
            model.addGreaterOrEqual(
                    LinearExpr.newBuilder().add(time(lag.to(), fromOrigin)).addTerm(time(lag.from(), fromOrigin), -1),
                    lag.min());
        }
        for (int type = 0; type < line.typeCount(); type++) {
            addType(type);
        }
        addCliques(budget);
        hint.ifPresent(this::hint);
        return !budget.isOver();
    }

    private void addActivity(int activity) {
        TaskVariables task = new TaskVariables(
                model, line.modes(activity), LineVariables.saturatedProduct(line.workplaceCount(), stride));
        activities.add(task);
        model.addGreaterOrEqual(time(WorkplaceModel.start(activity), true), 0);
        model.addLessOrEqual(time(WorkplaceModel.end(activity), true), variables.cycleTime);
        if (activity < line.taskCount() && line.modes(activity).length > 1) {
            for (Mode mode : line.modes(activity)) {
                LinearExprBuilder balance = LinearExpr.newBuilder();
                task.choices().stream()
                        .filter(choice -> choice.mode().index() == mode.index())
                        .forEach(choice -> balance.add(choice.chosen()));
                loads.posts(activity).stream()
                        .filter(post -> post.mode().index() == mode.index())
                        .forEach(post -> balance.addTerm(post.chosen(), -1));
                model.addEquality(balance, 0);
            }
        }
    }

    /** On the common axis, or from the start of the cycle in the point's own workplace. */
    private LinearArgument time(int point, boolean local) {
        if (point == line.origin()) {
            return LinearExpr.constant(0);
        }
        int activity = WorkplaceModel.taskOf(point);
        LinearArgument time = point == WorkplaceModel.start(activity)
                ? activities.get(activity).start()
                : activities.get(activity).end();
        return local ? LinearExpr.newBuilder().add(time).addTerm(loads.workplaceOf(activity), -stride) : time;
    }

    /** An interval over each workplace takes up the agents that are not there. */
    private void addType(int type) {
        int most = IntStream.range(0, line.workplaceCount())
                .map(index -> variables.largestCrew(index).get(type))
                .max()
                .orElse(0);
        List<TaskVariables.Choice> uses = activities.stream()
                .flatMap(task -> task.choices().stream())
                .filter(choice ->
                        choice.interval() != null && choice.mode().demand().of(type) > 0)
                .toList();
        if (most == 1) {
            // A chosen mode already asks for its agent in the crew.
            model.addNoOverlap(uses.stream().map(TaskVariables.Choice::interval).toList());
        } else if (most > 1 && !uses.isEmpty()) {
            CumulativeConstraint cumulative = model.addCumulative(most);
            uses.forEach(choice -> cumulative.addDemand(
                    choice.interval(), choice.mode().demand().of(type)));
            for (int index = 0; index < line.workplaceCount(); index++) {
                cumulative.addDemand(
                        model.newFixedInterval(index * stride, stride, ""),
                        LinearExpr.affine(variables.placement.agents(index, type), -1, most));
            }
        }
    }

    /** What holds under the least clearance holds everywhere. Fixed tasks and larger clearances add their own. */
    private void addCliques(Budget budget) {
        int[] free = IntStream.range(0, line.taskCount()).filter(line::isFree).toArray();
        BigDecimal least = line.leastClearance();
        line.cliques(free, least, Long.MAX_VALUE).forEach(clique -> addNoOverlap(clique, OptionalInt.empty()));
        for (int index = 0; index < line.workplaceCount() && !budget.isOver(); index++) {
            int workplace = index;
            boolean wider = line.clearance(index).compareTo(least) > 0;
            if (wider || !line.workplace(index).tasks().isEmpty()) {
                int[] guests = IntStream.range(0, line.taskCount())
                        .filter(task -> loads.presence(task).containsKey(workplace))
                        .toArray();
                for (List<Mode> clique : line.cliques(guests, line.clearance(index), Long.MAX_VALUE)) {
                    if (wider || !line.isFree(clique.get(0).task())) {
                        addNoOverlap(clique, wider ? OptionalInt.of(index) : OptionalInt.empty());
                    }
                }
            }
        }
    }

    private void addNoOverlap(List<Mode> clique, OptionalInt onlyIn) {
        List<IntervalVar> intervals = new ArrayList<>();
        for (List<Mode> modes : Cliques.byTask(clique)) {
            int task = modes.get(0).task();
            if (onlyIn.isEmpty()) {
                intervals.addAll(activities.get(task).intervalsIn(modes));
                continue;
            }
            BoolVar isHere = Objects.requireNonNull(loads.presence(task).get(onlyIn.getAsInt()));
            for (TaskVariables.Choice choice : activities.get(task).choicesIn(modes)) {
                BoolVar present = model.newBoolVar("");
                model.addBoolOr(List.of(isHere.not(), choice.chosen().not(), present));
                model.addBoolAnd(List.of(isHere, choice.chosen())).onlyEnforceIf(present);
                intervals.add(activities.get(task).interval(choice.shortest(), choice.longest(), present));
            }
        }
        model.addNoOverlap(intervals);
    }

    private void hint(Solution solution) {
        for (int index = 0; index < line.workplaceCount(); index++) {
            Schedule schedule = solution.schedules().get(index);
            for (int i = 0; i < schedule.size(); i++) {
                activities
                        .get(schedule.mode(i).task())
                        .hint(schedule.mode(i), index * stride + schedule.start(i), index * stride + schedule.end(i));
            }
        }
    }

    @Override
    public Optional<List<Schedule>> read(ToLongFunction<LinearArgument> values) {
        Timetable timetable = new Timetable(line);
        for (TaskVariables task : activities.subList(0, line.taskCount())) {
            long start = values.applyAsLong(task.start());
            timetable.put(
                    task.mode(values), (int) (start / stride), start % stride, values.applyAsLong(task.end()) % stride);
        }
        return Optional.of(timetable.schedules());
    }
}
