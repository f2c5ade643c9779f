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
    public static Solution of(Problem line, List<Crew> crews, List<Schedule> schedules) {
        long[] savings = new long[line.typeCount()];
        for (int type = 0; type < savings.length; type++) {
            savings[type] = -line.price(type);
        }
        int[] dearestFirst = Sorting.indexesBy(savings);
        List<Crew> lean = new ArrayList<>();
        for (int workplace = 0; workplace < crews.size(); workplace++) {
            CrewLimits limits = line.crewLimits(workplace);
            int[] crew = crews.get(workplace).toArray();
            int surplus = limits.sizeOf(crews.get(workplace)) - limits.minSize();
            for (int type : dearestFirst) {
                int needed = Math.max(
                        schedules.get(workplace).crew().get(type), limits.min().get(type));
                boolean counts = limits.counted().has(type);
                int leaving = Math.min(counts ? surplus : crew[type], crew[type] - needed);
                crew[type] -= leaving;
                surplus -= counts ? leaving : 0;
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
