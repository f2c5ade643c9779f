package org.masa.solver.internal.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A crew and a schedule for each workplace.
 *
 * @param crews each within its workplace's limits, and enough for its schedule
 */
public record Solution(List<Crew> crews, List<Schedule> schedules) {
    /** Sends away the agents that no schedule needs and no minimum holds, the dearest first. */
    public static Solution of(LineModel line, List<Crew> crews, List<Schedule> schedules) {
        long[] savings = new long[line.typeCount()];
        for (int type = 0; type < savings.length; type++) {
            savings[type] = -line.price(type);
        }
        int[] dearestFirst = Sorting.indexesBy(savings);
        List<Crew> lean = new ArrayList<>();
        for (int workplace = 0; workplace < crews.size(); workplace++) {
            CrewLimits limits = line.workplaces().get(workplace).crewLimits();
            int[] crew = crews.get(workplace).toArray();
            int surplus = crews.get(workplace).size() - limits.minSize();
            for (int type : dearestFirst) {
                int needed = Math.max(
                        schedules.get(workplace).crew().get(type), limits.min().get(type));
                int leaving = Math.min(surplus, crew[type] - needed);
                crew[type] -= leaving;
                surplus -= leaving;
            }
            lean.add(Crew.of(crew));
        }
        return new Solution(lean, List.copyOf(schedules));
    }

    public long cycleTime() {
        long cycleTime = 0;
        for (Schedule schedule : schedules) {
            cycleTime = Math.max(cycleTime, schedule.makespan());
        }
        return cycleTime;
    }
}
