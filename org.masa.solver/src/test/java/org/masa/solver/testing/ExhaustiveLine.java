package org.masa.solver.testing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.solver.AgentType;
import org.masa.solver.Line;

/** The right answers for a tiny line, from trying every placement. Shares no code with the solver. */
public final class ExhaustiveLine {
    private final Line line;
    private final Map<List<Object>, Long> makespans = new HashMap<>();

    public ExhaustiveLine(Line line) {
        this.line = line;
    }

    public List<Integer> counts() {
        return line.types().stream().map(AgentType::count).toList();
    }

    /** Every crew with at most these agents. */
    public static List<List<Integer>> crews(List<Integer> most) {
        List<List<Integer>> crews = List.of(List.of());
        for (int limit : most) {
            crews = crews.stream()
                    .flatMap(crew -> IntStream.rangeClosed(0, limit)
                            .mapToObj(count -> Stream.concat(crew.stream(), Stream.of(count))
                                    .toList()))
                    .toList();
        }
        return crews;
    }

    /** Leaves the crew limits aside; {@link ExhaustiveSchedule#NONE} without a schedule. */
    public long makespan(int workplace, List<Integer> crew) {
        int tasks = line.workplaces().get(workplace).tasks().size();
        List<Integer> useful =
                crew.stream().map(count -> Math.min(count, tasks)).toList();
        return makespans.computeIfAbsent(
                List.of(workplace, useful),
                key -> ExhaustiveSchedule.makespan(line, line.workplaces().get(workplace), useful));
    }

    public boolean allows(int workplace, List<Integer> crew) {
        return line.workplaces().get(workplace).crewLimits().stream().allMatch(limit -> {
            int counted = IntStream.range(0, crew.size())
                    .filter(type -> limit.type()
                            .map(line.types().get(type).name()::equals)
                            .orElse(true))
                    .map(crew::get)
                    .sum();
            return limit.min() <= counted && counted <= limit.max();
        });
    }

    public OptionalLong cycleTime() {
        return cycleTime(counts());
    }

    public OptionalLong cycleTime(List<Integer> counts) {
        return cycleTimesByAgentsLeft(counts).values().stream()
                .mapToLong(Long::longValue)
                .min();
    }

    public Optional<BigDecimal> cheapest(long takt) {
        return cycleTimesByAgentsLeft(counts()).entrySet().stream()
                .filter(entry -> entry.getValue() <= takt)
                .map(entry -> IntStream.range(0, line.types().size())
                        .mapToObj(type -> line.types()
                                .get(type)
                                .cost()
                                .multiply(BigDecimal.valueOf(
                                        counts().get(type) - entry.getKey().get(type))))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .min(Comparator.naturalOrder());
    }

    private Map<List<Integer>, Long> cycleTimesByAgentsLeft(List<Integer> counts) {
        Map<List<Integer>, Long> reached = Map.of(counts, 0L);
        for (int workplace = 0; workplace < line.workplaces().size(); workplace++) {
            Map<List<Integer>, Long> next = new HashMap<>();
            for (Map.Entry<List<Integer>, Long> entry : reached.entrySet()) {
                for (List<Integer> crew : crews(entry.getKey())) {
                    if (allows(workplace, crew) && makespan(workplace, crew) != ExhaustiveSchedule.NONE) {
                        List<Integer> left = IntStream.range(0, crew.size())
                                .mapToObj(type -> entry.getKey().get(type) - crew.get(type))
                                .toList();
                        next.merge(left, Math.max(entry.getValue(), makespan(workplace, crew)), Math::min);
                    }
                }
            }
            reached = next;
        }
        return reached;
    }
}
