package org.masa.solver.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.Sorting;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.internal.search.Incumbent;

/** The schedules found so far for each workplace and crew, and the plans that they add up to. */
final class Schedules {
    private final LineModel line;
    private final Budget budget;
    private final Incumbent incumbent;
    private final int passes;
    private final Map<Integer, Tercio> schedulers = new HashMap<>();
    private final Map<Staffed, Outcome> evaluated = new HashMap<>();
    private final Map<Staffed, Outcome> sketched = new HashMap<>();

    Schedules(LineModel line, Budget budget, Incumbent incumbent, int passes) {
        this.passes = passes;
        this.line = line;
        this.budget = budget;
        this.incumbent = incumbent;
    }

    /** The evaluation of phase 3. */
    long makespan(int workplace, Crew crew) {
        Staffed key = new Staffed(workplace, crew);
        Outcome outcome = evaluated.get(key);
        if (outcome == null) {
            outcome = scheduler(workplace).improve(crew, best(workplace, crew));
            evaluated.put(key, outcome);
        }
        return outcome.value();
    }

    /** The order in which evaluating helps most, should the time run out on the way. */
    int[] longestFirst(List<Crew> placement) {
        long[] keys = new long[placement.size()];
        Arrays.setAll(
                keys, workplace -> -best(workplace, placement.get(workplace)).value());
        return Sorting.indexesBy(keys);
    }

    /** Offers the plan of a placement, if it has one. A sketch stands in where a crew is not evaluated yet. */
    void offer(List<Crew> placement) {
        List<Schedule> schedules = new ArrayList<>();
        for (int workplace = 0; workplace < placement.size(); workplace++) {
            best(workplace, placement.get(workplace)).schedule().ifPresent(schedules::add);
        }
        if (schedules.size() == placement.size()) {
            incumbent.offer(Solution.of(line, placement, schedules));
        }
    }

    private Outcome best(int workplace, Crew crew) {
        Staffed key = new Staffed(workplace, crew);
        Outcome outcome = evaluated.get(key);
        if (outcome != null) {
            return outcome;
        }
        return sketched.computeIfAbsent(
                key,
                absent -> budget.isOver()
                        ? Outcome.failed(0)
                        : scheduler(workplace).sketch(crew));
    }

    private Tercio scheduler(int workplace) {
        return schedulers.computeIfAbsent(
                workplace, index -> new Tercio(line.workplaces().get(index), budget, passes));
    }
}
