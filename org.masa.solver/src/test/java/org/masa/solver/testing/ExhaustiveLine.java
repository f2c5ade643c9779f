package org.masa.solver.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.solver.AgentType;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Task;
import org.masa.solver.Workplace;

/** The right answers for a tiny line, from trying every assignment and placement. Shares no code with the solver. */
public final class ExhaustiveLine {
    /** A workplace, with a bit for each free task that it is given. */
    private record Load(int workplace, int freeTasks) {}

    /** A crew that can do a load, or the crews of several workplaces added up. */
    private record Option(List<Integer> crew, long makespan, BigDecimal cost) {}

    private final Line line;
    private final List<int[]> assignments;
    private final Map<List<Object>, Long> makespans = new HashMap<>();
    private final Map<List<Object>, List<Option>> options = new HashMap<>();

    public ExhaustiveLine(Line line) {
        this.line = line;
        assignments = ExhaustiveAssignments.of(line);
    }

    public List<Integer> counts() {
        return line.types().stream().map(AgentType::count).toList();
    }

    /** Every crew with at most these agents, each after all that are part of it. */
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

    /** Of the fixed tasks. Leaves the crew limits aside; {@link ExhaustiveSchedule#NONE} without a schedule. */
    public long makespan(int workplace, List<Integer> crew) {
        return makespan(new Load(workplace, 0), crew);
    }

    private long makespan(Load load, List<Integer> crew) {
        List<Integer> useful = IntStream.range(0, crew.size())
                .mapToObj(type -> Math.min(crew.get(type), mostAtWork(load, type)))
                .toList();
        return makespans.computeIfAbsent(
                List.of(load, useful),
                key -> ExhaustiveSchedule.makespan(line, line.workplaces().get(load.workplace()), tasks(load), useful));
    }

    private List<Task> tasks(Load load) {
        Stream<Task> free = IntStream.range(0, line.freeTasks().size())
                .filter(task -> (load.freeTasks() >> task & 1) == 1)
                .mapToObj(line.freeTasks()::get);
        return Stream.concat(line.workplaces().get(load.workplace()).tasks().stream(), free)
                .toList();
    }

    private int mostAtWork(Load load, int type) {
        String name = line.types().get(type).name();
        return tasks(load).stream()
                .mapToInt(task -> task.skills().stream()
                        .mapToInt(skill -> skill.team().members().getOrDefault(name, 0))
                        .max()
                        .orElseThrow())
                .sum();
    }

    public boolean allows(int workplace, List<Integer> crew) {
        return line.workplaces().get(workplace).crewLimits().stream().allMatch(limit -> {
            int counted = IntStream.range(0, crew.size())
                    .filter(type -> limit.type()
                            .map(line.types().get(type).name()::equals)
                            .orElse(!line.types().get(type).isTool()))
                    .map(crew::get)
                    .sum();
            return limit.min() <= counted && counted <= limit.max();
        });
    }

    public OptionalLong cycleTime() {
        return cycleTime(counts());
    }

    public OptionalLong cycleTime(List<Integer> counts) {
        OptionalLong best = OptionalLong.empty();
        for (int[] assignment : assignments) {
            Optional<Option> faster = cheapest(assignment, counts, best.orElse(Long.MAX_VALUE) - 1);
            while (faster.isPresent()) {
                best = OptionalLong.of(faster.get().makespan());
                faster = cheapest(assignment, counts, best.getAsLong() - 1);
            }
        }
        return best;
    }

    public Optional<BigDecimal> cheapest(long takt) {
        return assignments.stream()
                .flatMap(assignment -> cheapest(assignment, counts(), takt).stream())
                .map(Option::cost)
                .min(BigDecimal::compareTo);
    }

    public boolean hasPlan() {
        return assignments.stream()
                .anyMatch(assignment ->
                        cheapest(assignment, counts(), Long.MAX_VALUE).isPresent());
    }

    /** Adds workplace after workplace, and keeps the cheapest way to use each number of agents. */
    private Optional<Option> cheapest(int[] assignment, List<Integer> counts, long takt) {
        List<Integer> nobody = counts.stream().map(count -> 0).toList();
        Map<List<Integer>, Option> reached = Map.of(nobody, new Option(nobody, 0, BigDecimal.ZERO));
        for (int workplace = 0; workplace < assignment.length && !reached.isEmpty(); workplace++) {
            Map<List<Integer>, Option> next = new HashMap<>();
            for (Option here : options(new Load(workplace, assignment[workplace]), counts)) {
                for (Option before : here.makespan() <= takt ? reached.values() : List.<Option>of()) {
                    Option both = sum(before, here);
                    if (isWithin(both.crew(), counts)) {
                        next.merge(both.crew(), both, ExhaustiveLine::cheaper);
                    }
                }
            }
            reached = next;
        }
        return reached.values().stream().reduce(ExhaustiveLine::cheaper);
    }

    private static Option cheaper(Option a, Option b) {
        return a.cost().compareTo(b.cost()) <= 0 ? a : b;
    }

    private static Option sum(Option a, Option b) {
        List<Integer> crew = new ArrayList<>();
        for (int type = 0; type < a.crew().size(); type++) {
            crew.add(a.crew().get(type) + b.crew().get(type));
        }
        return new Option(crew, Math.max(a.makespan(), b.makespan()), a.cost().add(b.cost()));
    }

    private static boolean isWithin(List<Integer> crew, List<Integer> most) {
        return IntStream.range(0, crew.size()).allMatch(type -> crew.get(type) <= most.get(type));
    }

    /** Leaves out each crew of which an allowed part is as fast. */
    private List<Option> options(Load load, List<Integer> counts) {
        return options.computeIfAbsent(List.of(load, counts), key -> {
            Workplace workplace = line.workplaces().get(load.workplace());
            int required = workplace.crewLimits().stream()
                    .mapToInt(CrewLimit::min)
                    .max()
                    .orElse(0);
            List<Integer> most = IntStream.range(0, counts.size())
                    .mapToObj(type -> Math.min(counts.get(type), Math.max(required, mostAtWork(load, type))))
                    .toList();
            List<Option> kept = new ArrayList<>();
            for (List<Integer> crew : crews(most)) {
                long makespan = allows(load.workplace(), crew) ? makespan(load, crew) : ExhaustiveSchedule.NONE;
                if (makespan != ExhaustiveSchedule.NONE
                        && kept.stream()
                                .noneMatch(part -> part.makespan() <= makespan && isWithin(part.crew(), crew))) {
                    kept.add(new Option(crew, makespan, cost(workplace, crew)));
                }
            }
            return kept;
        });
    }

    /** A workplace with a task has a crew. */
    private BigDecimal cost(Workplace workplace, List<Integer> crew) {
        return IntStream.range(0, crew.size())
                .mapToObj(type -> line.types().get(type).cost().multiply(BigDecimal.valueOf(crew.get(type))))
                .reduce(
                        crew.stream().anyMatch(count -> count > 0) ? workplace.cost() : BigDecimal.ZERO,
                        BigDecimal::add);
    }
}
