package org.masa.solver.internal.analysis;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Skill;
import org.masa.solver.Workplace;
import org.masa.solver.internal.model.LineModel;

/**
 * The tasks that only some types can do need a whole number of such agents in each workplace. Looks for types of which
 * the next shorter cycle would need more than the counts or a crew limit allow.
 */
final class ShortageProof {
    /** Each set of types costs a pass over the line. */
    private static final int MOST_TYPE_SETS = 64;

    private record Demand(Workplace workplace, Map<Set<String>, LeastWork> byAbleTypes) {
        long agentsNeeded(Set<String> types, long cycleTime) {
            LeastWork total = new LeastWork();
            byAbleTypes.forEach((able, workload) -> {
                if (types.containsAll(able)) {
                    total.add(workload);
                }
            });
            return total.agentsNeeded(cycleTime);
        }
    }

    private final Line line;
    private final long shorterCycle;
    private final List<Demand> demands = new ArrayList<>();

    ShortageProof(Line line, long cycleTime) {
        this.line = line;
        // Some best plan has all its times on the grid of the line's own.
        long step = new LineModel(line).step();
        shorterCycle = (cycleTime - 1) / step * step;
    }

    void add(RuleBounds bounds) {
        Map<Set<String>, LeastWork> byAbleTypes = new LinkedHashMap<>();
        for (int task = 0; task < bounds.schedule().size(); task++) {
            Set<String> able = bounds.skills(task).stream().map(Skill::type).collect(toSet());
            byAbleTypes.computeIfAbsent(able, key -> new LeastWork()).add(bounds, task);
        }
        demands.add(new Demand(bounds.schedule().workplace(), byAbleTypes));
    }

    Optional<Limit> find() {
        List<Set<String>> sets = demands.stream()
                .flatMap(demand -> demand.byAbleTypes().keySet().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Set::size))
                .toList();
        Set<String> all = sets.stream().flatMap(Set::stream).collect(toSet());
        return demands.stream()
                .flatMap(demand -> ofCrewLimits(demand, all))
                .findFirst()
                .or(() -> Stream.concat(sets.stream().limit(MOST_TYPE_SETS), Stream.of(all))
                        .flatMap(this::ofCounts)
                        .findFirst());
    }

    private Stream<Limit> ofCrewLimits(Demand demand, Set<String> all) {
        return demand.workplace().crewLimits().stream().flatMap(limit -> {
            Set<String> types = limit.type().map(Set::of).orElse(all);
            long needed = demand.agentsNeeded(types, shorterCycle);
            return shortage(Optional.of(demand.workplace().name()), types, needed, limit.max());
        });
    }

    private Stream<Limit> ofCounts(Set<String> types) {
        long needed = demands.stream()
                .mapToLong(demand -> demand.agentsNeeded(types, shorterCycle))
                .sum();
        return shortage(
                Optional.empty(),
                types,
                needed,
                declared(types).mapToLong(AgentType::count).sum());
    }

    private Stream<Limit> shortage(Optional<String> workplace, Set<String> types, long needed, long available) {
        return needed > available
                ? Stream.of(new Limit.Shortage(
                        workplace, declared(types).map(AgentType::name).toList(), needed, available))
                : Stream.empty();
    }

    private Stream<AgentType> declared(Set<String> types) {
        return line.types().stream().filter(type -> types.contains(type.name()));
    }
}
