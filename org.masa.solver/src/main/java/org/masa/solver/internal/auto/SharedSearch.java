package org.masa.solver.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Goal;
import org.masa.solver.internal.search.Incumbent;
import org.masa.solver.internal.search.Standing;

/** One objective pursued over the ledgers of a line: what the climb and the proof share. */
record SharedSearch(LineModel line, List<Ledger> ledgers, Learners learners, Incumbent incumbent, Budget budget) {
    Standing standing() {
        return incumbent.standing();
    }

    Goal goal(long value) {
        return incumbent.objective().goal(value);
    }

    /** The highest value that would be an improvement. */
    long worthReaching() {
        return Math.min(standing().value() - 1, incumbent.objective().ceiling());
    }

    /** Offers the best known schedules of these crews, if each has one. */
    void harvest(List<Crew> crews) {
        List<Schedule> schedules = new ArrayList<>();
        for (int workplace = 0; workplace < crews.size(); workplace++) {
            Optional<Schedule> schedule = ledgers.get(workplace).schedule(crews.get(workplace));
            if (schedule.isEmpty()) {
                return;
            }
            schedules.add(schedule.get());
        }
        incumbent.offer(Solution.of(line, crews, schedules));
    }

    /** Enters the best solution in the ledgers, as it may have come from elsewhere. */
    void recordBest() {
        Optional<Solution> best = standing().best();
        for (int workplace = 0; best.isPresent() && workplace < ledgers.size(); workplace++) {
            ledgers.get(workplace).record(best.get().schedules().get(workplace));
        }
    }

    /** Whether nothing known rules out that these crews reach the goal. */
    boolean mayReach(List<Crew> crews, Goal goal) {
        for (int workplace = 0; workplace < crews.size(); workplace++) {
            if (ledgers.get(workplace).bound(crews.get(workplace)) > goal.cycleTime()) {
                return false;
            }
        }
        return goal.cost(Crew.sum(line.typeCount(), crews)) <= goal.maxCost();
    }
}
