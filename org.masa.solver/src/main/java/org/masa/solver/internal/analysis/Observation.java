package org.masa.solver.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.internal.analysis.Limit.Delay;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;

/**
 * Where the first bottleneck's critical chain spends its time in one plan. It blames something only if all bottlenecks
 * end sooner when they are replayed without it.
 */
final class Observation {
    /** A change is worth naming if it would save this share of the cycle. */
    private static final double NOTABLE_SAVING = 0.1;

    /** Each suspect costs a replay. */
    private static final int MOST_SUSPECTS = 6;

    private static final int ANY_TYPE = -1;

    record Bottleneck(Roster roster, WorkplaceAnalysis analysis) {
        static Bottleneck of(Roster roster) {
            return new Bottleneck(roster, new HoldSearch(new PrecedenceGraph(roster)).analysis());
        }

        int[] chain() {
            return analysis.criticalChain().stream()
                    .mapToInt(roster.workplace()::indexOf)
                    .toArray();
        }

        /** For the tasks of the chain that this type would do sooner, its mode. */
        List<Mode> fasterModes(int type) {
            return Arrays.stream(chain())
                    .filter(task -> roster.schedule().mode(task).demand().of(type) == 0)
                    .boxed()
                    .flatMap(task -> Arrays.stream(roster.workplace().modes(task))
                            .filter(mode -> mode.demand().of(type) > 0 && mode.shortest() < roster.duration(task))
                            .limit(1))
                    .toList();
        }
    }

    private record Suspect(Delay delay, int type, Collection<Integer> tasks, long time) {}

    private final Line line;
    private final Plan plan;
    private final List<Bottleneck> bottlenecks;
    private final Bottleneck first;
    private final Roster roster;
    private final Map<String, Map<String, Integer>> crews = new HashMap<>();

    Observation(Line line, Plan plan, List<Bottleneck> bottlenecks) {
        this.line = line;
        this.plan = plan;
        this.bottlenecks = bottlenecks;
        first = bottlenecks.get(0);
        roster = first.roster();
        plan.workplaces().forEach(workplace -> crews.put(workplace.name(), workplace.crew()));
    }

    Limit limit() {
        Comparator<Suspect> longestFirst = Comparator.comparingLong(suspect -> -suspect.time());
        List<Suspect> suspects = Stream.concat(
                        queues().sorted(longestFirst), fasterTypes().sorted(longestFirst))
                .limit(MOST_SUSPECTS)
                .toList();
        for (Suspect suspect : suspects) {
            Optional<Limit.Remedy> remedy = remedy(suspect);
            if (remedy.isPresent() && isWorthNaming(remedy.get())) {
                Optional<String> type =
                        suspect.type() == ANY_TYPE ? Optional.empty() : Optional.of(nameOf(suspect.type()));
                List<String> tasks =
                        suspect.tasks().stream().map(roster::nameOf).toList();
                return new Limit.Observed(suspect.delay(), roster.name(), type, tasks, suspect.time(), remedy.get());
            }
        }
        return new Limit.CriticalChain(roster.name(), first.analysis().criticalChain());
    }

    /** In a balanced line the next workplace ends almost as late, so a replay of the slowest gains next to nothing. */
    private boolean isWorthNaming(Limit.Remedy remedy) {
        return line.freeTasks().isEmpty() || isNotable(plan.cycleTime() - remedy.cycleTime());
    }

    private boolean isNotable(long saving) {
        return (double) saving > NOTABLE_SAVING * (double) plan.cycleTime();
    }

    /** What the chain queues for, for longer than its rules take. Rivals would take turns with any number of agents. */
    private Stream<Suspect> queues() {
        Map<Integer, Set<Integer>> queues = new TreeMap<>();
        Set<Integer> queued = new LinkedHashSet<>();
        int[] chain = first.chain();
        for (int i = 1; i < chain.length; i++) {
            Hold hold = first.analysis().holds().get(roster.nameOf(chain[i]));
            if (hold != null && !hold.cause().isRule()) {
                List<Integer> pair = List.of(chain[i - 1], chain[i]);
                IntStream types = roster.areRivals(chain[i - 1], chain[i])
                        ? IntStream.of(ANY_TYPE)
                        : roster.sharedTypes(chain[i - 1], chain[i]).stream();
                types.forEach(type -> queues.computeIfAbsent(type, key -> new LinkedHashSet<>())
                        .addAll(pair));
                queued.addAll(pair);
            }
        }
        long ruled = plan.cycleTime() - timeCovered(queued);
        return queues.entrySet().stream()
                .map(queue -> new Suspect(
                        queue.getKey() == ANY_TYPE ? Delay.ROOM : Delay.BUSY_TYPE,
                        queue.getKey(),
                        queue.getValue(),
                        timeCovered(queue.getValue())))
                .filter(suspect -> suspect.time() > ruled);
    }

    /** Tasks of one chain overlap where an upper lag leads back in time; that time counts once. */
    private long timeCovered(Collection<Integer> tasks) {
        Schedule schedule = roster.schedule();
        List<Integer> byStart = new ArrayList<>(tasks);
        byStart.sort(Comparator.comparingLong(schedule::start));
        long covered = 0;
        long until = 0;
        for (int task : byStart) {
            covered += Math.max(0, schedule.end(task) - Math.max(until, schedule.start(task)));
            until = Math.max(until, schedule.end(task));
        }
        return covered;
    }

    private Stream<Suspect> fasterTypes() {
        return IntStream.range(0, line.types().size())
                .filter(roster.workplace().largestDemand()::has)
                .filter(type ->
                        plan.placed(nameOf(type)) == line.types().get(type).count())
                .mapToObj(type -> {
                    List<Mode> modes = first.fasterModes(type);
                    long saving = modes.stream()
                            .mapToLong(mode -> roster.duration(mode.task()) - mode.shortest())
                            .sum();
                    return new Suspect(
                            Delay.SLOWER_TYPE,
                            type,
                            modes.stream().map(Mode::task).toList(),
                            saving);
                })
                .filter(suspect -> isNotable(suspect.time()));
    }

    private Optional<Limit.Remedy> remedy(Suspect suspect) {
        int type = suspect.type();
        return switch (suspect.delay()) {
            case BUSY_TYPE ->
                replay(type, each -> new PrecedenceGraph(each.roster().withPlentyOf(t -> t == type)));
            case SLOWER_TYPE ->
                replay(type, each -> new PrecedenceGraph(each.roster().withModes(each.fasterModes(type))));
            case ROOM ->
                replay(type, each -> new PrecedenceGraph(each.roster(), false))
                        .or(() -> replay(
                                type, each -> new PrecedenceGraph(each.roster().withPlentyOf(t -> true), false)));
        };
    }

    /** Returns nothing unless the cycle gets shorter, and by more agents of the given type alone if there is one. */
    private Optional<Limit.Remedy> replay(int wanted, Function<Bottleneck, PrecedenceGraph> change) {
        long before = plan.cycleTime();
        long after = plan.workplaces().stream()
                .mapToLong(workplace -> workplace.makespan() < before ? workplace.makespan() : 0)
                .max()
                .orElse(0);
        int moreAgents = 0;
        boolean overLimit = false;
        for (Bottleneck bottleneck : bottlenecks) {
            Optional<Schedule> replayed = change.apply(bottleneck).leftShift();
            if (replayed.isEmpty() || replayed.get().makespan() >= before) {
                return Optional.empty();
            }
            after = Math.max(after, replayed.get().makespan());
            Map<String, Integer> placed = crews.getOrDefault(bottleneck.roster().name(), Map.of());
            int[] crew = replayed.get().crew().toArray();
            for (int type = 0; type < crew.length; type++) {
                int present = placed.getOrDefault(nameOf(type), 0);
                crew[type] = Math.max(crew[type], present);
                moreAgents += crew[type] - present;
                if (crew[type] > present && wanted != ANY_TYPE && type != wanted) {
                    return Optional.empty();
                }
            }
            overLimit |= !bottleneck.roster().workplace().crewLimits().allow(Crew.of(crew));
        }
        return moreAgents > 0 || wanted == ANY_TYPE
                ? Optional.of(new Limit.Remedy(after, moreAgents, overLimit))
                : Optional.empty();
    }

    private String nameOf(int type) {
        return line.types().get(type).name();
    }
}
