package org.masa.solver.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Position;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.TimePoint;
import org.masa.solver.Unit;
import org.masa.solver.Workplace;

/** Seeded random lines of fixed tasks for one agent each. {@link RandomFreeLines} adds the rest of the language. */
public final class RandomLines {
    /**
     * The size of a line.
     *
     * @param tightness from 0 to 1: how often a rule is one that may rule out every plan
     */
    public record Shape(int maxWorkplaces, int minTasks, int maxTasks, int maxTypes, double tightness) {}

    public static final Shape TINY = new Shape(3, 1, 5, 3, 0.5);
    /** Enough tasks for workloads and crowded spots to decide the cycle time. */
    public static final Shape SMALL = new Shape(3, 4, 6, 2, 0.15);

    public static final Shape MEDIUM = new Shape(3, 7, 10, 4, 0.06);

    /** The longest wait, of 79 ticks, is then just within the limit on times. */
    private static final long LONG_TICK = 45_000_000;

    private static final Shape VERY_TINY = new Shape(2, 1, 3, 2, 0.25);

    /** What the times of a line are like. */
    enum Clock {
        ORDINARY,
        LONG_AND_FINE,
        FEW_SECONDS
    }

    private final Random random;
    private final Shape shape;
    private final long tick;
    private final Clock clock;
    final List<String> types = new ArrayList<>();
    private int statements;

    RandomLines(long seed, Shape shape, Clock clock) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.shape = shape;
        this.clock = clock;
        long shortTick = random.nextBoolean() ? 1000 : 250;
        tick = switch (clock) {
            case ORDINARY -> shortTick;
            case LONG_AND_FINE -> LONG_TICK;
            case FEW_SECONDS -> 1000;
        };
    }

    /** Each statement has an origin with a line number of its own. */
    public static Line line(long seed, Shape shape) {
        return new RandomLines(seed, shape, Clock.ORDINARY).line("L" + seed);
    }

    /** Times of up to hundreds of hours, whose near ties are decided by milliseconds. */
    public static Line longAndFine(long seed, Shape shape) {
        return new RandomLines(seed, shape, Clock.LONG_AND_FINE).line("L" + seed);
    }

    /** Few tasks, and times of a few whole seconds: within the reach of {@link NaiveLine}. */
    public static Line inFewSeconds(long seed) {
        return new RandomLines(seed, VERY_TINY, Clock.FEW_SECONDS).line("L" + seed);
    }

    private Line line(String name) {
        int workplaceCount = between(1, shape.maxWorkplaces());
        List<AgentType> agents = new ArrayList<>();
        for (int type = between(1, shape.maxTypes()); type > 0; type--) {
            types.add("T" + type);
            int count = tight() ? between(0, workplaceCount) : between(workplaceCount, 2 * workplaceCount + 1);
            if (clock == Clock.FEW_SECONDS) {
                // Each further named agent multiplies the naive oracle's work.
                count = Math.min(count, 4 - type);
            }
            agents.add(new AgentType(
                    "T" + type, count, distance(0.3, 3), BigDecimal.valueOf(between(0, 7) * 5L, 1), origin()));
        }
        List<Workplace> workplaces = IntStream.range(0, workplaceCount)
                .mapToObj(index -> workplace("W" + index))
                .toList();
        return new Line(name, Unit.SECONDS, OptionalLong.empty(), distance(0.4, 2), agents, workplaces);
    }

    private Workplace workplace(String name) {
        int count = chance(0.03) ? 0 : between(shape.minTasks(), shape.maxTasks());
        List<Task> tasks = IntStream.range(0, count)
                .mapToObj(index -> task("t" + index, count))
                .toList();
        List<CrewLimit> limits = crewLimits(0.2);
        List<Rule> rules = new ArrayList<>();
        for (int rule = count == 0 ? 0 : between(0, count / 2 + 1); rule > 0; rule--) {
            rules.add(rule(shuffled(tasks.stream().map(Task::name).toList())));
        }
        return new Workplace(name, distance(0.4, 2), limits, tasks, rules);
    }

    List<CrewLimit> crewLimits(double chance) {
        List<CrewLimit> limits = new ArrayList<>();
        if (chance(chance)) {
            int min = between(0, 2);
            limits.add(new CrewLimit(Optional.empty(), min, min + between(tight() ? 0 : 2, 3), origin()));
        }
        if (chance(chance)) {
            int min = between(0, 1);
            limits.add(new CrewLimit(
                    Optional.of(types.get(random.nextInt(types.size()))),
                    min,
                    min + between(tight() ? 0 : 1, 1),
                    origin()));
        }
        return limits;
    }

    Task task(String name, int tasks) {
        List<Skill> skills = new ArrayList<>();
        int certain = random.nextInt(types.size());
        for (int type = 0; type < types.size(); type++) {
            if (type == certain || chance(0.6)) {
                long shortest = chance(0.08) ? 0 : time(1, 9);
                long longest = shortest + (chance(0.3) ? time(1, 5) : 0);
                skills.add(new Skill(types.get(type), shortest, longest, (shortest + longest) / 2));
            }
        }
        Position position = new Position(
                BigDecimal.valueOf(between(-1, tasks), 1),
                BigDecimal.valueOf(between(0, 1), 1),
                BigDecimal.valueOf(chance(0.1) ? 1 : 0, 1));
        return new Task(name, chance(0.85) ? Optional.of(position) : Optional.empty(), skills);
    }

    Rule rule(List<String> shuffled) {
        int kind = random.nextInt(10);
        if (shuffled.size() > 1 && kind < 5) {
            return order(shuffled.subList(0, between(2, Math.min(shuffled.size(), chance(0.2) ? 10 : 4))));
        }
        if (shuffled.size() > 1 && kind < 7) {
            return new Rule.Apart(shuffled.subList(0, between(2, Math.min(4, shuffled.size()))), origin());
        }
        TimePoint to = new TimePoint(shuffled.get(0), random.nextBoolean());
        Optional<TimePoint> from = chance(0.75)
                ? Optional.of(new TimePoint(shuffled.get(tight() ? 0 : shuffled.size() - 1), random.nextBoolean()))
                : Optional.empty();
        long min = time(-5, 6);
        long max = min + (tight() ? time(0, 4) : time(10, 30));
        int sides = random.nextInt(3);
        return new Rule.Require(
                to,
                from,
                sides == 0 ? OptionalLong.empty() : OptionalLong.of(min),
                sides == 1 ? OptionalLong.empty() : OptionalLong.of(max),
                origin());
    }

    /** Unless it is tight, an order follows the names, so that orders do not lead in circles. */
    private Rule order(List<String> chosen) {
        List<String> names = tight() ? chosen : chosen.stream().sorted().toList();
        List<List<String>> stages = new ArrayList<>();
        int width = names.size() > 4 ? (names.size() + 1) / 2 : between(1, names.size() / 2);
        for (int from = 0; from < names.size(); from += width) {
            stages.add(names.subList(from, Math.min(names.size(), from + width)));
        }
        long wait = chance(0.4) ? time(0, 4) : 0;
        return new Rule.Order(
                stages,
                wait,
                chance(0.4) ? OptionalLong.of(wait + time(0, 3) * width * width) : OptionalLong.empty(),
                origin());
    }

    Optional<Clearance> distance(double chance, int mostTenths) {
        return chance(chance)
                ? Optional.of(new Clearance(BigDecimal.valueOf(between(0, mostTenths), 1), origin()))
                : Optional.empty();
    }

    Origin origin() {
        statements++;
        return new Origin(statements, statements, 1, "statement " + statements + ".");
    }

    private long time(int low, int high) {
        int ticks = between(low, high);
        return switch (clock) {
            case ORDINARY -> tick * ticks;
            case LONG_AND_FINE -> tick * ticks + between(0, 2);
            case FEW_SECONDS -> tick * Math.floorDiv(ticks + 2, 3);
        };
    }

    List<String> shuffled(List<String> names) {
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, random);
        return shuffled;
    }

    <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    boolean tight() {
        return chance(shape.tightness());
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
