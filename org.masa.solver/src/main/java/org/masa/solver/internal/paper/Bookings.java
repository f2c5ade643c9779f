package org.masa.solver.internal.paper;

import java.util.Arrays;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.timeline.Timeline;

/** The times that a pass of the sequencer has given to tasks. A task of zero time holds no agent and no place. */
final class Bookings {
    private static final long UNBOOKED = -1;

    private final Mode[] modes;
    private final Timeline timeline;
    private final long[] starts;
    private final long[] ends;
    private int booked;
    private long steps;

    Bookings(WorkplaceModel workplace, Crew crew, Mode[] modes) {
        this.modes = modes;
        timeline = new Timeline(workplace, crew);
        starts = new long[modes.length];
        ends = new long[modes.length];
    }

    void clear() {
        timeline.clear();
        booked = 0;
        Arrays.fill(starts, UNBOOKED);
        Arrays.fill(ends, UNBOOKED);
    }

    void book(int task, long start, long end) {
        starts[task] = start;
        ends[task] = end;
        if (end > start) {
            timeline.add(modes[task], start, end - start);
            booked++;
        }
    }

    void cancel(int task) {
        if (ends[task] > starts[task]) {
            timeline.remove(modes[task]);
            booked--;
        }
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
        steps += booked;
        long start = timeline.firstFit(modes[task], from, modes[task].shortest(), earliestEnd);
        // A task that may take no time fits anywhere once it no longer has to stretch.
        return modes[task].shortest() == 0 ? Math.min(start, Math.max(from, earliestEnd)) : start;
    }

    /** A measure of the work done so far. */
    long steps() {
        return steps;
    }
}
