package org.masa.solver.internal.balance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.masa.solver.internal.auto.AutoSearch;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.Timetable;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.internal.search.Standing;

/**
 * Where few of many tasks are free, crews and times are the hard part. This leaves the free ones where a layout has
 * them, and asks the search for fixed lines. Its bounds hold only for that assignment, so only solutions are passed on.
 */
final class MostlyFixed {
    private static final int LEAST_TASKS = 100;
    private static final int TASKS_PER_FREE_TASK = 5;

    private MostlyFixed() {}

    static boolean suits(BalanceModel line) {
        return line.taskCount() >= LEAST_TASKS
                && line.taskCount()
                        >= TASKS_PER_FREE_TASK * line.line().freeTasks().size();
    }

    static void run(BalanceModel line, Layout layout, Budget budget, Incumbent incumbent, Predicate<Standing> enough) {
        if (layout.moves > line.maxMoves() || !separates(line, layout)) {
            return;
        }
        Map<String, String> assignment = new HashMap<>();
        for (int task = 0; task < line.taskCount(); task++) {
            assignment.put(
                    line.task(task).name(),
                    line.workplace(layout.workplaceOf[task]).name());
        }
        LineModel fixed = new LineModel(line.line().withAssignment(assignment));
        // The search for a conflict leaves statements out, and may so have a coarser step.
        if (fixed.step() != line.step()) {
            return;
        }
        Crew agents = incumbent.objective().goal(0).agents();
        Incumbent own = new Incumbent(
                new Objective.CycleTime(agents, fixed.horizon()),
                standing -> standing.best()
                        .filter(best -> standing.value() < incumbent.standing().value())
                        .ifPresent(best -> incumbent.offer(freed(line, layout, fixed, best))));
        new AutoSearch(fixed)
                .run(budget, own, standing -> incumbent.standing().isProven() || enough.test(incumbent.standing()));
        own.close();
    }

    private static boolean separates(BalanceModel line, Layout layout) {
        return line.separations().stream()
                .map(BalanceModel.Separation::activities)
                .allMatch(tasks -> Arrays.stream(tasks)
                                .map(task -> layout.workplaceOf[task])
                                .distinct()
                                .count()
                        == tasks.length);
    }

    /** Each workplace of the fixed line has its tasks in the order of the whole line. */
    private static Solution freed(BalanceModel line, Layout layout, LineModel fixed, Solution solution) {
        Timetable timetable = new Timetable(line);
        int[] seen = new int[line.workplaceCount()];
        IntStream.range(0, line.taskCount()).forEach(task -> {
            int workplace = layout.workplaceOf[task];
            int place = seen[workplace]++;
            Schedule schedule = solution.schedules().get(workplace);
            int skill = schedule.mode(place).index()
                    - fixed.workplaces().get(workplace).modes(place)[0].index();
            timetable.put(line.modes(task)[skill], workplace, schedule.start(place), schedule.end(place));
        });
        return Solution.of(line, solution.crews(), timetable.schedules());
    }
}
