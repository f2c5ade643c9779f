package org.masa.solver.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Position;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.TimePoint;
import org.masa.solver.Unit;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;

/** A random line of one workplace with a valid plan: the plan is drawn first, then statements that it happens to keep. */
public record PlannedLine(Line line, Plan plan) {
    private static final List<String> TYPES = List.of("A", "B");

    public static PlannedLine random(long seed) {
        Random random = new Random(seed);
        List<Task> tasks = new ArrayList<>();
        List<PlannedTask> planned = new ArrayList<>();
        AgentType keepsOut = new AgentType("A", 2, tenths(random.nextInt(4)), BigDecimal.ONE, Origin.NONE);
        List<AgentType> types = List.of(keepsOut, new AgentType("B", 2, Optional.empty(), BigDecimal.ONE, Origin.NONE));
        Optional<Clearance> clearance = tenths(random.nextInt(3));
        List<Rule> rules = new ArrayList<>();
        Supplier<PlannedLine> current = () -> new PlannedLine(
                new Line(
                        "Random",
                        Unit.MILLISECONDS,
                        OptionalLong.empty(),
                        clearance,
                        types,
                        List.of(new Workplace("W", Optional.empty(), List.of(), tasks, rules))),
                new Plan(List.of(new WorkplacePlan("W", Map.of("A", 2, "B", 2), planned))));
        for (int number = 0, size = 2 + random.nextInt(7); number < size; number++) {
            String type = TYPES.get(random.nextInt(2));
            String agent = type + "-" + (1 + random.nextInt(2));
            long time = random.nextInt(5);
            tasks.add(new Task("t" + number, position(random), List.of(new Skill(type, time, time, time))));
            long start = (long) random.nextInt(2) * random.nextInt(8);
            planned.add(new PlannedTask("t" + number, type, agent, start, start + time, 0));
            while (!current.get().isValid()) {
                planned.set(number, shifted(planned.get(number), 1));
            }
        }
        for (int attempt = 0; attempt < 12; attempt++) {
            rules.add(rule(random, tasks.size()));
            if (!current.get().isValid()) {
                rules.remove(rules.size() - 1);
            }
        }
        return current.get();
    }

    private static Optional<Clearance> tenths(int tenths) {
        return Optional.of(new Clearance(BigDecimal.valueOf(tenths, 1), Origin.NONE));
    }

    private static Optional<Position> position(Random random) {
        return Optional.of(new Position(
                        BigDecimal.valueOf(random.nextInt(4), 1),
                        BigDecimal.valueOf(random.nextInt(2), 1),
                        BigDecimal.ZERO))
                .filter(position -> random.nextInt(5) > 0);
    }

    private static Rule rule(Random random, int tasks) {
        Supplier<String> task = () -> "t" + random.nextInt(tasks);
        Supplier<List<String>> stage =
                () -> Stream.generate(task).limit(1 + random.nextInt(2)).toList();
        Supplier<TimePoint> point = () -> new TimePoint(task.get(), random.nextBoolean());
        long low = random.nextInt(3);
        OptionalLong high = random.nextBoolean() ? OptionalLong.of(low + random.nextInt(6)) : OptionalLong.empty();
        return switch (random.nextInt(5)) {
            case 0 -> new Rule.Apart(List.of(task.get(), task.get(), task.get()), Origin.NONE);
            case 1 -> new Rule.Require(point.get(), Optional.empty(), OptionalLong.of(low), high, Origin.NONE);
            case 2 ->
                new Rule.Require(point.get(), Optional.of(point.get()), OptionalLong.of(low - 3), high, Origin.NONE);
            default -> new Rule.Order(List.of(stage.get(), stage.get()), low, high, Origin.NONE);
        };
    }

    public static PlannedTask shifted(PlannedTask task, long by) {
        return new PlannedTask(task.name(), task.type(), task.agent(), task.start() + by, task.end() + by, 0);
    }

    public Workplace workplace() {
        return line.workplaces().get(0);
    }

    public List<PlannedTask> tasks() {
        return plan.workplaces().get(0).tasks();
    }

    public PlannedLine with(List<PlannedTask> tasks) {
        return new PlannedLine(
                line,
                new Plan(List.of(new WorkplacePlan("W", plan.workplaces().get(0).crew(), tasks))));
    }

    /** Judges the times pair by pair, straight from the language's definitions. */
    public boolean isValid() {
        for (PlannedTask a : tasks()) {
            for (PlannedTask b : tasks()) {
                if (a.start() < 0 || (mustNotOverlap(a, b) && a.start() < b.end() && b.start() < a.end())) {
                    return false;
                }
            }
        }
        return workplace().rules().stream().allMatch(rule -> tooEarlyFor(rule).isEmpty());
    }

    public boolean mustNotOverlap(PlannedTask a, PlannedTask b) {
        if (a.name().equals(b.name()) || a.start() == a.end() || b.start() == b.end()) {
            return false;
        }
        Reading reading = new Reading();
        workplace().rules().forEach(rule -> rule.accept(reading));
        return a.agent().equals(b.agent())
                || tooNear(a, b)
                || reading.keptApart.stream().anyMatch(tasks -> tasks.containsAll(List.of(a.name(), b.name())));
    }

    private boolean tooNear(PlannedTask a, PlannedTask b) {
        Optional<Position> p = workplace().tasks().get(numberOf(a.name())).position();
        Optional<Position> q = workplace().tasks().get(numberOf(b.name())).position();
        BigDecimal needed = line.types().stream()
                .filter(type -> type.name().equals(a.type()) || type.name().equals(b.type()))
                .flatMap(type -> type.keepOut().stream())
                .map(Clearance::metres)
                .reduce(line.clearance().orElseThrow().metres(), BigDecimal::max);
        return p.isPresent()
                && q.isPresent()
                && p.get()
                                .x()
                                .subtract(q.get().x())
                                .pow(2)
                                .add(p.get().y().subtract(q.get().y()).pow(2))
                                .compareTo(needed.pow(2))
                        < 0;
    }

    /** Returns a task that would have to be later for an order or a requirement to hold; "" for the cycle's start. */
    public Optional<String> tooEarlyFor(Rule rule) {
        Reading reading = new Reading();
        rule.accept(reading);
        return reading.tooEarly.stream().findFirst();
    }

    /** What rules say about the present times. */
    private final class Reading implements Rule.Visitor {
        private final List<String> tooEarly = new ArrayList<>();
        private final List<List<String>> keptApart = new ArrayList<>();

        @Override
        public void order(Rule.Order order) {
            for (String before : order.stages().get(0)) {
                for (String after : order.stages().get(1)) {
                    long gap = time(TimePoint.start(after)) - time(TimePoint.end(before));
                    if (gap < order.minWait() || gap > order.maxWait().orElse(Long.MAX_VALUE)) {
                        tooEarly.add(gap < order.minWait() ? after : before);
                    }
                }
            }
        }

        @Override
        public void require(Rule.Require require) {
            long value = time(require.to())
                    - require.from().map(PlannedLine.this::time).orElse(0L);
            if (value > require.max().orElse(Long.MAX_VALUE)) {
                tooEarly.add(require.from().map(TimePoint::task).orElse(""));
            } else if (value < require.min().orElseThrow()) {
                tooEarly.add(require.to().task());
            }
        }

        @Override
        public void apart(Rule.Apart apart) {
            keptApart.add(apart.tasks());
        }
    }

    public static int numberOf(String task) {
        return Integer.parseInt(task.substring(1));
    }

    private long time(TimePoint point) {
        PlannedTask task = tasks().get(numberOf(point.task()));
        return point.isEnd() ? task.end() : task.start();
    }
}
