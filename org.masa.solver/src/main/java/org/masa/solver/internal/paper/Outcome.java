package org.masa.solver.internal.paper;

import java.util.Optional;
import java.util.stream.IntStream;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * What came of scheduling a workplace with a crew.
 *
 * @param value the makespan. Failures rank above every makespan, and among each other by how much is missing, so that a
 *     climb can work its way out of one
 */
record Outcome(Optional<Schedule> schedule, long value) {
    private static final long FAILED = Long.MAX_VALUE / 2;

    static Outcome of(Schedule schedule) {
        return new Outcome(Optional.of(schedule), schedule.makespan());
    }

    static Outcome failed(int unscheduledTasks) {
        return new Outcome(Optional.empty(), FAILED + unscheduledTasks);
    }

    /** Worse than any failure of a crew that has every skill. */
    static Outcome unskilled(WorkplaceModel workplace, Crew crew) {
        int tasks = workplace.taskCount();
        return failed(tasks
                + (int) IntStream.range(0, tasks)
                        .filter(task -> workplace.shortest(task, crew) == Long.MAX_VALUE)
                        .count());
    }

    Outcome orBetter(Outcome other) {
        return other.value < value ? other : this;
    }
}
