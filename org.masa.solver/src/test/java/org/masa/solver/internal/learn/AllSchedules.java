package org.masa.solver.internal.learn;

import static org.masa.solver.internal.model.WorkplaceModel.end;
import static org.masa.solver.internal.model.WorkplaceModel.start;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.masa.solver.internal.branch.Exclusions;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;

/** Every schedule of a tiny workplace, by trying each mode, start and end. It knows lags, agents and rivals. */
final class AllSchedules {
    private final WorkplaceModel workplace;
    private final Exclusions exclusions;
    private final Crew crew;
    private final int latest;
    private final Mode[] modes;
    private final long[] points;
    private final List<Schedule> found = new ArrayList<>();

    private AllSchedules(WorkplaceModel workplace, Crew crew, int latest) {
        this.workplace = workplace;
        this.crew = crew;
        exclusions = new Exclusions(workplace);
        this.latest = latest;
        modes = new Mode[workplace.taskCount()];
        points = new long[workplace.origin() + 1];
    }

    static List<Schedule> endingBy(WorkplaceModel workplace, Crew crew, int latest) {
        AllSchedules all = new AllSchedules(workplace, crew, latest);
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
                if (task < last && exclusions.exclude(modes[task], modes[last], crew)) {
                    return false;
                }
            }
        }
        return true;
    }
}
