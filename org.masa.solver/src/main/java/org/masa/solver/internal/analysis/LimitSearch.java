package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.internal.bound.Presence;
import org.masa.solver.internal.bound.ShortageBound;
import org.masa.solver.internal.model.LineModel;

/** Says what limits a plan: a proof where one of three simple bounds meets the cycle time, else an observation. */
public final class LimitSearch {
    private LimitSearch() {}

    /** Returns nothing for a cycle of no time. The plan must have passed the checker. */
    public static Optional<Limit> find(Line line, Plan plan) {
        long cycleTime = plan.cycleTime();
        if (cycleTime == 0) {
            return Optional.empty();
        }
        LineModel model = new LineModel(line);
        List<Observation.Bottleneck> bottlenecks = new ArrayList<>();
        // A proof that leaves some types aside is second best.
        Optional<Limit> narrow = Optional.empty();
        for (Assignment assignment : Assignment.ofEach(line, plan, workplace -> workplace.makespan() == cycleTime)) {
            WorkplaceAnalysis analysis = new HoldSearch(new PrecedenceGraph(assignment)).analysis();
            Observation.Bottleneck bottleneck = new Observation.Bottleneck(assignment, analysis);
            bottlenecks.add(bottleneck);
            PathProof paths = new PathProof(assignment, bottleneck.chain());
            Optional<Limit> proof = paths.find(assignment.workplace().largestDemand(), List.of());
            if (proof.isPresent()) {
                return proof;
            }
            Presence presence = Presence.of(assignment.workplace(), model.agents());
            if (narrow.isEmpty() && !presence.absent().isEmpty()) {
                narrow = paths.find(presence.present(), names(line, presence.absent()));
            }
        }
        return narrow.or(() -> shortage(model, cycleTime))
                .or(() -> Optional.of(new Observation(line, plan, bottlenecks).limit()));
    }

    private static Optional<Limit> shortage(LineModel model, long cycleTime) {
        Line line = model.line();
        // Some best plan has all its times on whole steps.
        return ShortageBound.find(model, (cycleTime - 1) / model.step())
                .map(found -> new Limit.Shortage(
                        found.workplace().map(workplace -> workplace.workplace().name()),
                        names(line, found.types()),
                        found.needed(),
                        found.available(),
                        names(line, found.absent())));
    }

    private static List<String> names(Line line, BitSet types) {
        return types.stream().mapToObj(line.types()::get).map(AgentType::name).toList();
    }
}
