package org.masa.solver.internal.sat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Cliques;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;

/** The tasks and rules of one workplace in a CP-SAT model. Each type is one cumulative resource. */
final class WorkplaceConstraints {
    /** A mode that may take no time is two ranges, since CP-SAT lets an empty interval block a no-overlap. */
    private record Range(Mode mode, long shortest, long longest) {
        boolean allows(Mode other, long time) {
            return mode.index() == other.index() && shortest <= time && time <= longest;
        }
    }

    private record Choice(
            Range range, Literal chosen, @Nullable IntervalVar interval) {
        Mode mode() {
            return range.mode();
        }
    }

    private final CpModel model;
    private final WorkplaceModel workplace;
    private final Crew largest;
    private final long horizon;
    private final LinearArgument[] points;
    private final List<List<Choice>> choices = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    /** A task whoever does it. Its size and end are variables only where its time is not fixed. */
    private record Span(
            IntVar start,
            @Nullable IntVar size,
            @Nullable IntVar end,
            @Nullable IntervalVar interval) {}

    /** The largest crew must be able to do every task. */
    WorkplaceConstraints(CpModel model, WorkplaceModel workplace, Crew largest, long horizon, LinearArgument makespan) {
        this.model = model;
        this.workplace = workplace;
        this.largest = largest;
        this.horizon = horizon;
        points = new LinearArgument[workplace.pointCount()];
        for (int task = 0; task < workplace.taskCount(); task++) {
            addTask(task);
            model.addLessOrEqual(points[WorkplaceModel.end(task)], makespan);
        }
        addLags();
        for (List<Mode> clique : Cliques.all(workplace)) {
            addNoOverlap(clique);
        }
    }

    private void addTask(int task) {
        List<Range> ranges = ranges(task);
        Span span = addSpan(task, ranges);
        List<Choice> options = new ArrayList<>();
        List<Literal> literals = new ArrayList<>();
        LinearExprBuilder least = LinearExpr.newBuilder();
        LinearExprBuilder most = LinearExpr.newBuilder();
        boolean isFixed = ranges.size() == 1;
        for (Range range : ranges) {
            Literal chosen = isFixed ? model.trueLiteral() : model.newBoolVar("");
            options.add(new Choice(range, chosen, isFixed ? span.interval() : optionalInterval(span, range, chosen)));
            literals.add(chosen);
            least.addTerm(chosen, range.shortest());
            most.addTerm(chosen, range.longest());
        }
        choices.add(options);
        if (!isFixed) {
            model.addExactlyOne(literals);
        }
        if (!isFixed && span.size() != null) {
            model.addGreaterOrEqual(span.size(), least);
            model.addLessOrEqual(span.size(), most);
        }
    }

    private List<Range> ranges(int task) {
        List<Range> ranges = new ArrayList<>();
        for (Mode mode : workplace.modes(task, largest)) {
            if (mode.shortest() == 0) {
                ranges.add(new Range(mode, 0, 0));
            }
            if (mode.longest() > 0) {
                ranges.add(new Range(mode, Math.max(1, mode.shortest()), mode.longest()));
            }
        }
        return ranges;
    }

    private Span addSpan(int task, List<Range> ranges) {
        long[][] limits = new long[ranges.size()][];
        for (int i = 0; i < limits.length; i++) {
            Range range = ranges.get(i);
            limits[i] = new long[] {range.shortest(), range.longest()};
        }
        Domain sizes = Domain.fromIntervals(limits);
        IntVar start = model.newIntVar(0, horizon, "");
        points[WorkplaceModel.start(task)] = start;
        boolean takesTime = sizes.min() > 0;
        if (sizes.min() == sizes.max()) {
            points[WorkplaceModel.end(task)] = LinearExpr.affine(start, 1, sizes.min());
            spans.add(new Span(
                    start, null, null, takesTime ? model.newFixedSizeIntervalVar(start, sizes.min(), "") : null));
        } else {
            IntVar size = model.newIntVarFromDomain(sizes, "");
            IntVar end = model.newIntVar(0, horizon, "");
            points[WorkplaceModel.end(task)] = end;
            model.addEquality(LinearExpr.sum(new LinearArgument[] {start, size}), end);
            spans.add(new Span(start, size, end, takesTime ? model.newIntervalVar(start, size, end, "") : null));
        }
        return spans.get(task);
    }

    private @Nullable IntervalVar optionalInterval(Span span, Range range, Literal chosen) {
        if (range.longest() == 0) {
            return null;
        }
        if (range.shortest() == range.longest() || span.size() == null || span.end() == null) {
            return model.newOptionalFixedSizeIntervalVar(span.start(), range.shortest(), chosen, "");
        }
        return model.newOptionalIntervalVar(span.start(), span.size(), span.end(), chosen, "");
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

    /** A task that is in the clique whoever does it enters whole, which propagates before its type is chosen. */
    private void addNoOverlap(List<Mode> clique) {
        List<IntervalVar> intervals = new ArrayList<>();
        for (int from = 0, to = 0; from < clique.size(); from = to) {
            int task = clique.get(from).task();
            while (to < clique.size() && clique.get(to).task() == task) {
                to++;
            }
            List<IntervalVar> inside = new ArrayList<>();
            for (Choice choice : choices.get(task)) {
                if (choice.interval() != null && holds(clique.subList(from, to), choice.mode())) {
                    inside.add(choice.interval());
                }
            }
            IntervalVar whole = spans.get(task).interval();
            intervals.addAll(whole != null && inside.size() == choices.get(task).size() ? List.of(whole) : inside);
        }
        if (intervals.size() > 1) {
            model.addNoOverlap(intervals);
        }
    }

    private static boolean holds(List<Mode> modes, Mode mode) {
        return modes.stream().anyMatch(other -> other.index() == mode.index());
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
        for (List<Choice> options : choices) {
            for (Choice choice : options) {
                int demand = choice.mode().demand().of(type);
                if (demand > 0 && mayBeAbsent) {
                    model.addGreaterOrEqual(agents, demand).onlyEnforceIf(choice.chosen());
                }
                if (demand > 0 && choice.interval() != null) {
                    intervals.add(choice.interval());
                    demands.add(demand);
                    allAtOnce += demand;
                    work.addTerm(choice.chosen(), demand * choice.range().shortest());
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
        for (int task = 0; task < spans.size(); task++) {
            Span span = spans.get(task);
            long size = schedule.end(task) - schedule.start(task);
            model.addHint(span.start(), schedule.start(task));
            if (span.size() != null && span.end() != null) {
                model.addHint(span.size(), size);
                model.addHint(span.end(), schedule.end(task));
            }
            for (Choice choice : choices.get(task)) {
                if (choices.get(task).size() > 1) {
                    model.addHint(choice.chosen(), choice.range().allows(schedule.mode(task), size));
                }
            }
        }
    }

    Schedule read(ToLongFunction<LinearArgument> values) {
        Mode[] modes = new Mode[spans.size()];
        long[] starts = new long[modes.length];
        long[] ends = new long[modes.length];
        for (int task = 0; task < modes.length; task++) {
            starts[task] = values.applyAsLong(points[WorkplaceModel.start(task)]);
            ends[task] = values.applyAsLong(points[WorkplaceModel.end(task)]);
            for (Choice choice : choices.get(task)) {
                if (choices.get(task).size() == 1 || values.applyAsLong(choice.chosen()) == 1) {
                    modes[task] = choice.mode();
                }
            }
        }
        return new Schedule(workplace, modes, starts, ends);
    }
}
