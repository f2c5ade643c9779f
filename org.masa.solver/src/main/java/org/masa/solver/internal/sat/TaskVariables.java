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
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.masa.solver.internal.model.Mode;

/** The start, the end and the mode of one task in a CP-SAT model. */
final class TaskVariables {
    /**
     * A mode that may take no time is two choices, since CP-SAT lets an empty interval block a no-overlap.
     *
     * @param interval none for a choice of no time
     */
    record Choice(
            Mode mode,
            long shortest,
            long longest,
            Literal chosen,
            @Nullable IntervalVar interval) {}

    private final CpModel model;
    private final IntVar start;
    private final LinearArgument end;
    private final LinearArgument size;
    /** The task whoever does it; none if it may take no time. */
    private final @Nullable IntervalVar whole;

    private final List<Choice> choices = new ArrayList<>();

    /** There must be a mode. */
    TaskVariables(CpModel model, Mode[] modes, long horizon) {
        this.model = model;
        List<Mode> owners = new ArrayList<>();
        List<long[]> ranges = new ArrayList<>();
        for (Mode mode : modes) {
            if (mode.shortest() == 0) {
                owners.add(mode);
                ranges.add(new long[] {0, 0});
            }
            if (mode.longest() > 0) {
                owners.add(mode);
                ranges.add(new long[] {Math.max(1, mode.shortest()), mode.longest()});
            }
        }
        Domain sizes = Domain.fromIntervals(ranges.toArray(new long[0][]));
        start = model.newIntVar(0, horizon, "");
        if (sizes.min() == sizes.max()) {
            size = LinearExpr.constant(sizes.min());
            end = LinearExpr.affine(start, 1, sizes.min());
            whole = sizes.min() > 0 ? model.newFixedSizeIntervalVar(start, sizes.min(), "") : null;
        } else {
            size = model.newIntVarFromDomain(sizes, "");
            end = model.newIntVar(0, horizon, "");
            model.addEquality(LinearExpr.sum(new LinearArgument[] {start, size}), end);
            whole = sizes.min() > 0 ? model.newIntervalVar(start, size, end, "") : null;
        }
        addChoices(owners, ranges);
    }

    private void addChoices(List<Mode> owners, List<long[]> ranges) {
        if (ranges.size() == 1) {
            choices.add(new Choice(owners.get(0), ranges.get(0)[0], ranges.get(0)[1], model.trueLiteral(), whole));
            return;
        }
        List<Literal> literals = new ArrayList<>();
        LinearExprBuilder least = LinearExpr.newBuilder();
        LinearExprBuilder most = LinearExpr.newBuilder();
        for (int i = 0; i < ranges.size(); i++) {
            long shortest = ranges.get(i)[0];
            long longest = ranges.get(i)[1];
            Literal chosen = model.newBoolVar("");
            choices.add(new Choice(
                    owners.get(i),
                    shortest,
                    longest,
                    chosen,
                    longest == 0 ? null : interval(shortest, longest, chosen)));
            literals.add(chosen);
            least.addTerm(chosen, shortest);
            most.addTerm(chosen, longest);
        }
        model.addExactlyOne(literals);
        if (size instanceof IntVar) {
            model.addGreaterOrEqual(size, least);
            model.addLessOrEqual(size, most);
        }
    }

    IntervalVar interval(long shortest, long longest, Literal present) {
        return shortest == longest
                ? model.newOptionalFixedSizeIntervalVar(start, shortest, present, "")
                : model.newOptionalIntervalVar(start, size, end, present, "");
    }

    LinearArgument start() {
        return start;
    }

    LinearArgument end() {
        return end;
    }

    List<Choice> choices() {
        return choices;
    }

    /** A task that is in a clique whoever does it enters whole, which propagates before its mode is chosen. */
    List<IntervalVar> intervalsIn(List<Mode> modes) {
        List<IntervalVar> inside = new ArrayList<>();
        for (Choice choice : choicesIn(modes)) {
            inside.add(Objects.requireNonNull(choice.interval()));
        }
        return whole != null && inside.size() == choices.size() ? List.of(whole) : inside;
    }

    /** Those that take time. */
    List<Choice> choicesIn(List<Mode> modes) {
        List<Choice> inside = new ArrayList<>();
        for (Choice choice : choices) {
            if (choice.interval() != null
                    && modes.stream()
                            .anyMatch(mode -> mode.index() == choice.mode().index())) {
                inside.add(choice);
            }
        }
        return inside;
    }

    void hint(Mode mode, long from, long to) {
        model.addHint(start, from);
        if (size instanceof IntVar sizeVar && end instanceof IntVar endVar) {
            model.addHint(sizeVar, to - from);
            model.addHint(endVar, to);
        }
        for (Choice choice : choices.size() > 1 ? choices : List.<Choice>of()) {
            model.addHint(
                    choice.chosen(),
                    choice.mode().index() == mode.index()
                            && choice.shortest() <= to - from
                            && to - from <= choice.longest());
        }
    }

    Mode mode(ToLongFunction<LinearArgument> values) {
        int chosen = choices.size() - 1;
        while (chosen > 0 && values.applyAsLong(choices.get(chosen).chosen()) == 0) {
            chosen--;
        }
        return choices.get(chosen).mode();
    }
}
