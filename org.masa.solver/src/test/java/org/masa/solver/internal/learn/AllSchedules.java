package org.masa.solver.internal.learn;

import static org.masa.solver.internal.model.WorkplaceModel.end;
import static org.masa.solver.internal.model.WorkplaceModel.start;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.masa.solver.Line;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.testing.ExhaustiveSchedule;

/** Every schedule of a tiny workplace, by trying each mode, start and end. It knows lags, agents, aparts and distances. */
final class AllSchedules {
    private final Line line;
    private final WorkplaceModel workplace;
    private final Crew crew;
    private final int latest;
    private final Mode[] modes;
    private final long[] points;
    private final List<Schedule> found = new ArrayList<>();

    private AllSchedules(Line line, WorkplaceModel workplace, Crew crew, int latest) {
        this.line = line;
        this.workplace = workplace;
        this.crew = crew;
        this.latest = latest;
        modes = new Mode[workplace.taskCount()];
        points = new long[workplace.origin() + 1];
    }

    static List<Schedule> endingBy(Line line, WorkplaceModel workplace, Crew crew, int latest) {
        AllSchedules all = new AllSchedules(line, workplace, crew, latest);
        all.place(0);
        return all.found;
    }

    private void place(int task) {
        if (task == modes.length) {
            found.add(new Schedule(
                    workplace,
                    modes.clone(),
                    IntStream.range(0, task)
                            .mapToLong(each -> points[start(each)])
                            .toArray(),
                    IntStream.range(0, task)
                            .mapToLong(each -> points[end(each)])
                            .toArray()));
            return;
        }
        for (Mode mode : workplace.modes(task, crew)) {
            modes[task] = mode;
            for (long time = mode.shortest(); time <= mode.longest(); time++) {
                for (long start = 0; start + time <= latest; start++) {
                    points[start(task)] = start;
                    points[end(task)] = start + time;
                    if (keepsLags(task) && fits(task)) {
                        place(task + 1);
                    }
                }
            }
        }
    }

    private boolean keepsLags(int last) {
        IntPredicate placed = point -> point <= end(last) || point == workplace.origin();
        return workplace.lags().stream()
                .filter(lag -> placed.test(lag.from()) && placed.test(lag.to()))
                .allMatch(lag -> points[lag.to()] - points[lag.from()] >= lag.min());
    }

    private boolean fits(int last) {
        for (long now = points[start(last)]; now < points[end(last)]; now++) {
            int[] free = crew.toArray();
            int[] inApart = new int[workplace.aparts().size()];
            for (int task = 0; task <= last; task++) {
                if (points[start(task)] > now || now >= points[end(task)]) {
                    continue;
                }
                for (int type = 0; type < free.length; type++) {
                    free[type] -= modes[task].demand().of(type);
                    if (free[type] < 0) {
                        return false;
                    }
                }
                if (task < last
                        && ExhaustiveSchedule.tooNear(
                                line, workplace.workplace(), task(task), team(task), task(last), team(last))) {
                    return false;
                }
                String name = task(task).name();
                for (int apart = 0; apart < inApart.length; apart++) {
                    if (workplace.aparts().get(apart).tasks().contains(name) && ++inApart[apart] > 1) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private Task task(int task) {
        return workplace.workplace().tasks().get(task);
    }

    private Team team(int task) {
        return task(task)
                .skills()
                .get(modes[task].index() - workplace.modes(task)[0].index())
                .team();
    }
}
