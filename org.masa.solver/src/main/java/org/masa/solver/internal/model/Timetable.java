package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.List;

/** Collects where and when each task of a {@link BalanceModel} is done, in any order, and makes schedules of it. */
public final class Timetable {
    private final BalanceModel line;
    private final Mode[] modes;
    private final int[] workplaces;
    private final long[] starts;
    private final long[] ends;

    public Timetable(BalanceModel line) {
        this.line = line;
        modes = new Mode[line.taskCount()];
        workplaces = new int[modes.length];
        starts = new long[modes.length];
        ends = new long[modes.length];
    }

    /** A gate is passed over. */
    public void put(Mode mode, int workplace, long start, long end) {
        if (mode.task() < modes.length) {
            modes[mode.task()] = mode;
            workplaces[mode.task()] = workplace;
            starts[mode.task()] = start;
            ends[mode.task()] = end;
        }
    }

    /** Every task must have been put. */
    public List<Schedule> schedules() {
        List<List<Integer>> byWorkplace = Lists.of(line.workplaceCount());
        for (int task = 0; task < modes.length; task++) {
            byWorkplace.get(workplaces[task]).add(task);
        }
        List<Schedule> schedules = new ArrayList<>();
        for (int[] tasks : Lists.toArrays(byWorkplace)) {
            Mode[] chosen = new Mode[tasks.length];
            long[] from = new long[tasks.length];
            long[] to = new long[tasks.length];
            for (int i = 0; i < tasks.length; i++) {
                chosen[i] = modes[tasks[i]];
                from[i] = starts[tasks[i]];
                to[i] = ends[tasks[i]];
            }
            schedules.add(new Schedule(line.typeCount(), chosen, from, to));
        }
        return schedules;
    }
}
