package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.bound.Cluster;
import org.masa.solver.internal.bound.Clusters;
import org.masa.solver.internal.bound.Presence;
import org.masa.solver.internal.bound.ShortageBound;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Statements;
import org.masa.solver.internal.model.WorkplaceModel;

/** Says what limits a plan: a proof where a simple bound meets the cycle time, else an observation. */
public final class LimitSearch {
    private final Line line;
    private final Plan plan;
    private final long cycleTime;

    private LimitSearch(Line line, Plan plan) {
        this.line = line;
        this.plan = plan;
        cycleTime = plan.cycleTime();
    }

    /**
     * Returns nothing for a cycle of no time. The plan must have passed the checker. The line must still have its free
     * tasks, or a proof would hold for this one assignment only.
     */
    public static Optional<Limit> find(Line line, Plan plan) {
        return plan.cycleTime() == 0 ? Optional.empty() : Optional.of(new LimitSearch(line, plan).find());
    }

    private Limit find() {
        List<Observation.Bottleneck> bottlenecks =
                Roster.ofEach(line, plan, workplace -> workplace.makespan() == cycleTime).stream()
                        .map(Observation.Bottleneck::of)
                        .toList();
        Optional<Limit> proof = line.freeTasks().isEmpty()
                ? paths(bottlenecks).or(() -> shortage(line.withAssignment(plan).workplaces()))
                : overAllAssignments(new BalanceModel(line, Statements.ALL));
        return proof.orElseGet(() -> new Observation(line, plan, bottlenecks).limit());
    }

    private Optional<Limit> overAllAssignments(BalanceModel model) {
        List<Cluster> clusters = Clusters.of(model);
        return paths(endingWithTheCycle(clusters))
                .or(() -> new BalanceProof(model, cycleTime).find())
                .or(() -> shortage(clusters.stream()
                        .filter(Cluster::isPlaced)
                        .map(Cluster::workplace)
                        .toList()));
    }

    /** Each as if it were alone in the workplace where the plan puts it. */
    private List<Observation.Bottleneck> endingWithTheCycle(List<Cluster> clusters) {
        Map<String, Map<String, PlannedTask>> planned = new HashMap<>();
        Map<String, String> workplaceOfTask = new HashMap<>();
        for (WorkplacePlan workplace : plan.workplaces()) {
            planned.put(
                    workplace.name(),
                    workplace.tasks().stream().collect(Collectors.toMap(PlannedTask::name, task -> task)));
            workplace.tasks().forEach(task -> workplaceOfTask.put(task.name(), workplace.name()));
        }
        List<Observation.Bottleneck> ending = new ArrayList<>();
        for (Cluster cluster : clusters) {
            Workplace own = cluster.workplace();
            String name = cluster.isPlaced()
                    ? own.name()
                    : Objects.requireNonNull(
                            workplaceOfTask.get(own.tasks().get(0).name()));
            Map<String, PlannedTask> there = Objects.requireNonNull(planned.get(name));
            WorkplacePlan part = new WorkplacePlan(
                    name,
                    Map.of(),
                    own.tasks().stream()
                            .map(task -> Objects.requireNonNull(there.get(task.name())))
                            .toList());
            if (part.makespan() == cycleTime) {
                Workplace named =
                        new Workplace(name, own.clearance(), own.crewLimits(), own.tasks(), own.rules(), own.details());
                ending.add(Observation.Bottleneck.of(Roster.of(line, named, part)));
            }
        }
        return ending;
    }

    private Optional<Limit> paths(List<Observation.Bottleneck> bottlenecks) {
        Crew agents = Crew.of(line.types().stream().mapToInt(AgentType::count).toArray());
        // A proof that leaves some types aside is second best.
        Optional<Limit> narrow = Optional.empty();
        for (Observation.Bottleneck bottleneck : bottlenecks) {
            WorkplaceModel workplace = bottleneck.roster().workplace();
            PathProof paths = new PathProof(bottleneck.roster(), bottleneck.chain());
            Optional<Limit> proof = paths.find(workplace.largestDemand(), List.of());
            if (proof.isPresent()) {
                return proof;
            }
            Presence presence = Presence.of(workplace, agents);
            if (narrow.isEmpty() && !presence.absent().isEmpty()) {
                narrow = paths.find(presence.present(), names(line, presence.absent()));
            }
        }
        return narrow;
    }

    private Optional<Limit> shortage(List<Workplace> workplaces) {
        LineModel model = new LineModel(line, workplaces, Statements.ALL);
        // Some best plan has all its times on whole steps.
        return ShortageBound.find(model, (cycleTime - 1) / model.step())
                .map(found -> new Limit.Shortage(
                        found.workplace().map(workplace -> workplace.workplace().name()),
                        names(line, found.types()),
                        found.needed(),
                        found.available(),
                        names(line, found.absent())));
    }

    static List<String> names(Line line, BitSet types) {
        return types.stream().mapToObj(line.types()::get).map(AgentType::name).toList();
    }
}
