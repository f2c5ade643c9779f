package org.masa.solver.internal.paper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Rivals;
import org.masa.solver.internal.model.WorkplaceModel;

/** The agents and places that a pass of the sequencer has booked. A task of zero time holds neither. */
final class Timeline {
    private static final long UNBOOKED = -1;

    private final Mode[] modes;
    private final Rivals rivals;
    private final Usage[] usageOfTask;
    private final Map<Integer, Usage> usageOfType = new HashMap<>();
    private final long[] starts;
    private final long[] ends;
    private long[] rivalStarts = new long[16];
    private long[] rivalEnds = new long[16];
    private long steps;

    Timeline(WorkplaceModel workplace, Crew crew, Mode[] modes) {
        this.modes = modes;
        rivals = workplace.rivals();
        usageOfTask = new Usage[modes.length];
        Arrays.setAll(
                usageOfTask,
                task -> usageOfType.computeIfAbsent(modes[task].type(), type -> new Usage(crew.get(type))));
        starts = new long[modes.length];
        ends = new long[modes.length];
    }

    void clear() {
        usageOfType.values().forEach(Usage::clear);
        Arrays.fill(starts, UNBOOKED);
        Arrays.fill(ends, UNBOOKED);
    }

    void book(int task, long start, long end) {
        starts[task] = start;
        ends[task] = end;
        usageOfTask[task].add(start, end, 1);
    }

    void cancel(int task) {
        usageOfTask[task].add(starts[task], ends[task], -1);
        starts[task] = UNBOOKED;
        ends[task] = UNBOOKED;
    }

    boolean isBooked(int task) {
        return starts[task] != UNBOOKED;
    }

    boolean holds(int task, long start, long end) {
        return starts[task] == start && ends[task] == end;
    }

    /** The first start from {@code from} at which the task has an agent and its place, to end no sooner than given. */
    long firstGap(int task, long from, long earliestEnd) {
        int count = collectRivals(task, from);
        Usage usage = usageOfTask[task];
        steps += usage.size();
        long start = from;
        int rival = 0;
        while (true) {
            long end = Math.max(earliestEnd, start + modes[task].shortest());
            if (end == start) {
                return start;
            }
            while (rival < count && rivalEnds[rival] <= start) {
                rival++;
            }
            long next = rival < count && rivalStarts[rival] < end ? rivalEnds[rival] : usage.pastShortage(start, end);
            if (next == start) {
                return start;
            }
            // A task that may take no time fits anywhere once it no longer has to stretch.
            start = modes[task].shortest() == 0 ? Math.min(next, earliestEnd) : next;
        }
    }

    /** A measure of the work done so far. */
    long steps() {
        return steps;
    }

    /** Sorting starts and ends apart pairs them differently, but covers the same times. */
    private int collectRivals(int task, long from) {
        int count = 0;
        for (int[] row : rivals.rows(task)) {
            steps += row.length;
            for (int entry : row) {
                int rival = Rivals.task(entry);
                if (ends[rival] > Math.max(from, starts[rival])
                        && rivals.excludes(entry, modes[task].type(), modes[rival].type())) {
                    if (count == rivalStarts.length) {
                        rivalStarts = Arrays.copyOf(rivalStarts, 2 * count);
                        rivalEnds = Arrays.copyOf(rivalEnds, 2 * count);
                    }
                    rivalStarts[count] = starts[rival];
                    rivalEnds[count++] = ends[rival];
                }
            }
        }
        Arrays.sort(rivalStarts, 0, count);
        Arrays.sort(rivalEnds, 0, count);
        return count;
    }
}
