package org.masa.solver.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.masa.solver.AgentType;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Task;
import org.masa.solver.Workplace;

/**
 * The right answers for a very tiny line in whole seconds, by the language's definition alone. It sends each free task
 * to each workplace, and each named agent to each or to none, and leaves the times to {@link NaiveSchedule}. It must stay
 * this plain: it guards against the reasoning that the searches and {@link ExhaustiveLine} share.
 */
public final class NaiveLine {
    record Agent(AgentType type, int number) {}

    /** A workplace, and the free tasks and agents that it gets, all by their places in their lists. */
    private record Staffed(int workplace, List<Integer> freeTasks, List<Integer> crew) {}

    private record Outcome(long cycleTime, BigDecimal cost) {}

    private final Line line;
    private final long patience;
    private final List<Agent> agents;
    private final Map<Staffed, OptionalLong> makespans = new HashMap<>();
    private final Set<Outcome> outcomes = new HashSet<>();

    /** Tries every plan that ends by {@code patience}, in milliseconds, and knows nothing of longer ones. */
    public NaiveLine(Line line, long patience) {
        this.line = line;
        this.patience = patience;
        agents = line.types().stream()
                .flatMap(type -> IntStream.rangeClosed(1, type.count()).mapToObj(number -> new Agent(type, number)))
                .toList();
        List<Integer> places = indexes(line.workplaces().size());
        // The place after the last workplace is that of spare agents.
        List<List<Integer>> placements = sequences(indexes(places.size() + 1), agents.size());
        for (List<Integer> placeOfTask : sequences(places, line.freeTasks().size())) {
            Map<String, Workplace> chosen = new HashMap<>();
            for (int task = 0; task < placeOfTask.size(); task++) {
                chosen.put(line.freeTasks().get(task).name(), line.workplaces().get(placeOfTask.get(task)));
            }
            if (NaiveAssignment.isAllowed(line, chosen)) {
                placements.forEach(placeOfAgent -> judge(placeOfTask, placeOfAgent));
            }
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

    private static List<Integer> indexes(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    static <T, P> List<T> at(P place, List<T> things, List<P> placeOfThing) {
        return IntStream.range(0, things.size())
                .filter(thing -> placeOfThing.get(thing).equals(place))
                .mapToObj(things::get)
                .toList();
    }

    private void judge(List<Integer> placeOfTask, List<Integer> placeOfAgent) {
        long cycleTime = 0;
        BigDecimal cost = BigDecimal.ZERO;
        for (int place = 0; place < line.workplaces().size(); place++) {
            Staffed staffed = new Staffed(
                    place,
                    at(place, indexes(placeOfTask.size()), placeOfTask),
                    at(place, indexes(agents.size()), placeOfAgent));
            OptionalLong makespan = makespans.computeIfAbsent(staffed, this::makespan);
            if (makespan.isEmpty()) {
                return;
            }
            cycleTime = Math.max(cycleTime, makespan.getAsLong());
            cost = staffed.crew().stream()
                    .map(agent -> agents.get(agent).type().cost())
                    .reduce(cost, BigDecimal::add);
            if (!staffed.crew().isEmpty() || !tasks(staffed).isEmpty()) {
                cost = cost.add(line.workplaces().get(place).cost());
            }
        }
        outcomes.add(new Outcome(cycleTime, cost));
    }

    private List<Task> tasks(Staffed staffed) {
        List<Task> tasks =
                new ArrayList<>(line.workplaces().get(staffed.workplace()).tasks());
        staffed.freeTasks().forEach(task -> tasks.add(line.freeTasks().get(task)));
        return tasks;
    }

    private OptionalLong makespan(Staffed staffed) {
        Workplace workplace = line.workplaces().get(staffed.workplace());
        List<Agent> crew = staffed.crew().stream().map(agents::get).toList();
        return workplace.crewLimits().stream().allMatch(limit -> allows(limit, crew))
                ? new NaiveSchedule(line, workplace, tasks(staffed), crew).makespan(patience)
                : OptionalLong.empty();
    }

    private static boolean allows(CrewLimit limit, List<Agent> crew) {
        long counted = crew.stream()
                .filter(agent -> limit.type()
                        .map(agent.type().name()::equals)
                        .orElse(!agent.type().isTool()))
                .count();
        return limit.min() <= counted && counted <= limit.max();
    }
}
