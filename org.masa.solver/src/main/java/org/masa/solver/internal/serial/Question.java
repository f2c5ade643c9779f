package org.masa.solver.internal.serial;

import java.util.ArrayList;
import java.util.List;
import org.masa.solver.internal.search.Goal;

/** Whether the line can keep within one cycle time and one cost, with all that follows before any job is placed. */
final class Question {
    final SerialLine line;
    final long cycleTime;
    final long maxCost;
    final Stations stations;
    final List<Measure> measures = new ArrayList<>();
    /** The front and the back. */
    final Side[] sides;
    /** By side and job. */
    final int[][] deadlines = new int[2][];
    /** Whether the bounds already say no. If so, the measures and deadlines may be missing. */
    final boolean isRefuted;

    /** The given measures must hold for the goal's cycle time. */
    Question(SerialLine line, Side[] sides, Goal goal, List<Measure> known) {
        this.line = line;
        this.sides = sides;
        cycleTime = goal.cycleTime();
        maxCost = goal.maxCost();
        stations = new Stations(line, maxCost);
        measures.addAll(known);
        isRefuted = maxCost < 0 || !jobsFit() || !measuresFit() || !windowsFit();
    }

    /** For dividing by. What bounds a longer cycle time bounds a shorter one too. */
    long positiveCycleTime() {
        return Math.max(1, cycleTime);
    }

    int[] agents() {
        int[] agents = new int[line.kinds.length];
        for (int kind = 0; kind < agents.length; kind++) {
            agents[kind] = line.kinds[kind].count();
        }
        return agents;
    }

    private boolean jobsFit() {
        for (long time : line.leastTimes) {
            if (time > cycleTime) {
                return false;
            }
        }
        return true;
    }

    private boolean measuresFit() {
        int staffable = stations.staffable(agents(), stations.count, maxCost, 0);
        measures.addAll(Measure.strongest(line.leastTimes, positiveCycleTime()));
        for (Measure measure : measures) {
            if (measure.total() > staffable * measure.capacity()) {
                return false;
            }
        }
        return staffable >= Math.max(1, line.manned.cardinality())
                && new Measure(line.leastTimes, cycleTime).total() <= staffable * cycleTime;
    }

    private boolean windowsFit() {
        int[] width = new int[line.jobs];
        for (int end = 0; end < sides.length; end++) {
            deadlines[end] = Deadlines.of(line, sides[end], stations.count, positiveCycleTime(), measures.get(0));
            for (int job = 0; job < line.jobs; job++) {
                width[sides[end].jobOf[job]] += deadlines[end][job];
            }
        }
        for (int sum : width) {
            if (sum < stations.count - 1) {
                return false;
            }
        }
        return true;
    }
}
