package org.masa.solver.internal.paper;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.sat.Sat;

/** An integer program in which each task of a workplace gets one of the crew's types. */
final class TypeChoice {
    private final CpModel model = Sat.newModel();
    private final WorkplaceModel workplace;
    private final Crew crew;
    private final Literal[] chosen;

    TypeChoice(WorkplaceModel workplace, Crew crew) {
        this.workplace = workplace;
        this.crew = crew;
        chosen = new Literal[workplace.modes().size()];
        for (int task = 0; task < workplace.taskCount(); task++) {
            List<Mode> modes = modes(task);
            Literal[] options = new Literal[modes.size()];
            for (int i = 0; i < options.length; i++) {
                // One variable for a choice of two halves the model of a line with two types.
                options[i] = i == 1 && options.length == 2 ? options[0].not() : model.newBoolVar("");
                chosen[modes.get(i).index()] = options[i];
            }
            if (options.length != 2) {
                model.addExactlyOne(options);
            }
        }
    }

    /** For each task, the crew's mode that takes the least time. The crew must have a type for every task. */
    static Mode[] fastest(WorkplaceModel workplace, Crew crew, ToLongFunction<Mode> time) {
        Mode[] fastest = new Mode[workplace.taskCount()];
        Arrays.setAll(
                fastest,
                task -> Arrays.stream(workplace.modes(task, crew))
                        .min(Comparator.comparingLong(time))
                        .orElseThrow());
        return fastest;
    }

    CpModel model() {
        return model;
    }

    /** The modes of a task that the crew can work. */
    List<Mode> modes(int task) {
        return List.of(workplace.modes(task, crew));
    }

    /** The time of those of the modes that are chosen. */
    LinearExprBuilder sum(List<Mode> modes, ToLongFunction<Mode> time) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (Mode mode : modes) {
            if (mode.fitsIn(crew)) {
                sum.addTerm(chosen[mode.index()], time.applyAsLong(mode));
            }
        }
        return sum;
    }

    /** Keeps the mean load of each type's agents within a variable. */
    void limitLoads(IntVar load, ToLongFunction<Mode> time) {
        workplace.modes().stream()
                .filter(mode -> mode.fitsIn(crew))
                .collect(Collectors.groupingBy(Mode::soleType, TreeMap::new, Collectors.toList()))
                .forEach(
                        (type, modes) -> model.addLessOrEqual(sum(modes, time), LinearExpr.term(load, crew.get(type))));
    }

    /** An exclusion cut: these modes are not all chosen again. */
    void exclude(List<Mode> modes) {
        model.addBoolOr(modes.stream().map(mode -> chosen[mode.index()].not()).toList());
    }

    Mode[] read(CpSolver solver) {
        Mode[] modes = new Mode[workplace.taskCount()];
        for (Mode mode : workplace.modes()) {
            if (mode.fitsIn(crew) && solver.booleanValue(chosen[mode.index()])) {
                modes[mode.task()] = mode;
            }
        }
        return modes;
    }
}
