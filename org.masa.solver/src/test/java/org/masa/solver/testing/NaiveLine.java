package org.masa.solver.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.masa.solver.AgentType;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Workplace;

/**
 * The right answers for a very tiny line in whole seconds, by the language's definition alone. It sends each named agent
 * to each workplace or to none, and leaves the times to {@link NaiveSchedule}. It must stay this plain: it guards
 * against the reasoning that the searches and {@link ExhaustiveLine} share.
 */
public final class NaiveLine {
    record Agent(AgentType type, int number) {}

    /** The tasks of a workplace, and the agents that stand there. */
    private record Staffed(Workplace workplace, List<Agent> crew) {}

    private record Outcome(long cycleTime, BigDecimal cost) {}

    private final Line line;
    private final long patience;
    private final Map<Staffed, OptionalLong> makespans = new HashMap<>();
    private final List<Outcome> outcomes = new ArrayList<>();

    /** Tries every plan that ends by {@code patience}, in milliseconds, and knows nothing of longer ones. */
    public NaiveLine(Line line, long patience) {
        this.line = line;
        this.patience = patience;
        List<Agent> agents = line.types().stream()
                .flatMap(type -> IntStream.rangeClosed(1, type.count()).mapToObj(number -> new Agent(type, number)))
                .toList();
        // The place after the last workplace is that of spare agents.
        List<Integer> places =
                IntStream.rangeClosed(0, line.workplaces().size()).boxed().toList();
        for (List<Integer> placeOfAgent : sequences(places, agents.size())) {
            judge(IntStream.range(0, line.workplaces().size())
                    .mapToObj(place -> new Staffed(line.workplaces().get(place), at(place, agents, placeOfAgent)))
                    .toList());
        }
    }

    public OptionalLong cycleTime() {
        return outcomes.stream().mapToLong(Outcome::cycleTime).min();
    }

    public Optional<BigDecimal> cheapest(long takt) {
        return outcomes.stream()
                .filter(outcome -> outcome.cycleTime() <= takt)
                .map(Outcome::cost)
                .min(Comparator.naturalOrder());
    }

    /** Every way to choose one of the values so many times. */
    static <T> List<List<T>> sequences(List<T> values, int length) {
        if (length == 0) {
            return List.of(List.of());
        }
        List<List<T>> sequences = new ArrayList<>();
        for (List<T> shorter : sequences(values, length - 1)) {
            for (T value : values) {
                List<T> longer = new ArrayList<>(shorter);
                longer.add(value);
                sequences.add(longer);
            }
        }
        return sequences;
    }

    private static <T> List<T> at(int place, List<T> things, List<Integer> placeOfThing) {
        return IntStream.range(0, things.size())
                .filter(thing -> placeOfThing.get(thing) == place)
                .mapToObj(things::get)
                .toList();
    }

    private void judge(List<Staffed> placement) {
        long cycleTime = 0;
        BigDecimal cost = BigDecimal.ZERO;
        for (Staffed staffed : placement) {
            OptionalLong makespan = makespans.computeIfAbsent(staffed, this::makespan);
            if (makespan.isEmpty()) {
                return;
            }
            cycleTime = Math.max(cycleTime, makespan.getAsLong());
            cost = staffed.crew().stream().map(agent -> agent.type().cost()).reduce(cost, BigDecimal::add);
        }
        outcomes.add(new Outcome(cycleTime, cost));
    }

    private OptionalLong makespan(Staffed staffed) {
        return staffed.workplace().crewLimits().stream().allMatch(limit -> allows(limit, staffed.crew()))
                ? new NaiveSchedule(line, staffed.workplace(), staffed.crew()).makespan(patience)
                : OptionalLong.empty();
    }

    private static boolean allows(CrewLimit limit, List<Agent> crew) {
        long counted = crew.stream()
                .filter(agent -> limit.type().map(agent.type().name()::equals).orElse(true))
                .count();
        return limit.min() <= counted && counted <= limit.max();
    }
}
