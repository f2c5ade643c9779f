package org.masa.solver.internal.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.check.Schedule;

/** Says what limits a plan: a proof where one of three simple bounds meets the cycle time, else an observation. */
public final class LimitSearch {
    private LimitSearch() {}

    /** Returns nothing for a cycle of no time. The plan must have passed the checker. */
    public static Optional<Limit> find(Line line, Plan plan) {
        long cycleTime = plan.cycleTime();
        if (cycleTime == 0) {
            return Optional.empty();
        }
        Map<String, AgentType> types = Schedule.typesByName(line);
        Map<String, Workplace> workplaces = new HashMap<>();
        line.workplaces().forEach(workplace -> workplaces.put(workplace.name(), workplace));
        ShortageProof shortage = new ShortageProof(line, cycleTime);
        Optional<Limit> observed = Optional.empty();
        for (WorkplacePlan planned : plan.workplaces()) {
            Schedule schedule = new Schedule(Objects.requireNonNull(workplaces.get(planned.name())), planned.tasks());
            Precedences precedences = new Precedences(line, types, schedule);
            RuleBounds bounds = new RuleBounds(precedences, types, cycleTime);
            shortage.add(bounds);
            if (planned.makespan() == cycleTime) {
                WorkplaceAnalysis analysis = new HoldSearch(precedences).analysis();
                Optional<Limit> proven = bounds.chainFillingCycle()
                        .<Limit>map(tasks -> new Limit.Chain(planned.name(), tasks, true))
                        .or(() -> new CrowdedSpotProof(line, types, bounds, cycleTime).find(analysis.criticalChain()));
                if (proven.isPresent()) {
                    return proven;
                }
                observed =
                        observed.or(() -> Optional.of(new Observation(bounds, analysis, cycleTime).limit(line, plan)));
            }
        }
        Optional<Limit> proven = shortage.find();
        return proven.isPresent() ? proven : observed;
    }
}
