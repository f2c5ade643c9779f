package org.masa.solver.internal.paper;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.masa.solver.AgentType;
import org.masa.solver.Clearance;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Position;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.TimePoint;
import org.masa.solver.Unit;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Limits;

/** The paper's recipe for a random line of these sizes. docs/paper.md lists what is chosen where the paper is silent. */
public record Recipe(int workplaces, int tasks, int agents) {
    /** Of all tasks. */
    public static final double DEADLINE_SHARE = 1.0 / 8;

    private static final List<String> TYPES = List.of("Robot", "Human");
    private static final long SECOND = 1_000;
    private static final int LONGEST_DRAW = 10;
    private static final double TIME_SPREAD = 2;
    private static final double DEADLINE_SPREAD = 3;
    private static final List<Double> WAIT_SHARES = List.of(0.0, 0.25, 0.5);
    /** A workplace has from half to one and a half shares of the tasks. */
    private static final double LEAST_WEIGHT = 0.5;
    /** Keeps the largest share, up to three times the mean, within the limit of a workplace. */
    private static final int MOST_MEAN_TASKS = Limits.TASKS_PER_WORKPLACE / 4;
    /** On whole-number positions, "less than 2" is the paper's "at most 1". */
    private static final BigDecimal CLEARANCE = BigDecimal.valueOf(2);

    public Recipe {
        require("workplaces", workplaces, 1, Limits.WORKPLACES, "");
        require(
                "tasks",
                tasks,
                workplaces,
                Math.min(Limits.TASKS, workplaces * MOST_MEAN_TASKS),
                " (1 to " + MOST_MEAN_TASKS + " for each workplace)");
        require("agents", agents, TYPES.size() * workplaces, Limits.COUNT, " (each workplace may need both types)");
    }

    /** The same seed gives the same line on every platform. The line always has a plan. */
    public Line line(String name, long seed) {
        // The first draws of Random are alike for neighbouring seeds, unless these are spread out.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L + tasks);
        int fewest = Math.max(workplaces, agents / 3);
        int robots = fewest + random.nextInt(agents - 2 * fewest + 1);
        List<AgentType> types = List.of(type(TYPES.get(0), robots), type(TYPES.get(1), agents - robots));
        List<Workplace> stations = new ArrayList<>();
        for (int size : sizes(random)) {
            stations.add(workplace("W" + (stations.size() + 1), size, random));
        }
        return new Line(
                name,
                Unit.SECONDS,
                OptionalLong.empty(),
                Optional.of(new Clearance(CLEARANCE, Origin.NONE)),
                types,
                stations);
    }

    private int[] sizes(Random random) {
        double[] cumulative = new double[workplaces + 1];
        for (int workplace = 0; workplace < workplaces; workplace++) {
            cumulative[workplace + 1] = cumulative[workplace] + LEAST_WEIGHT + random.nextDouble();
        }
        double tasksPerWeight = (tasks - workplaces) / cumulative[workplaces];
        return IntStream.range(0, workplaces)
                .map(workplace -> 1
                        + (int) (Math.round(cumulative[workplace + 1] * tasksPerWeight)
                                - Math.round(cumulative[workplace] * tasksPerWeight)))
                .toArray();
    }

    private static Workplace workplace(String name, int size, Random random) {
        List<Task> tasks = new ArrayList<>();
        for (int task = 1; task <= size; task++) {
            Position position =
                    new Position(BigDecimal.valueOf(1L + random.nextInt(size)), BigDecimal.ZERO, BigDecimal.ZERO);
            List<Skill> skills = new ArrayList<>();
            for (String type : TYPES) {
                long time = uniformTime(random);
                skills.add(new Skill(type, time, time + excess(TIME_SPREAD, random), time));
            }
            tasks.add(new Task("t" + task, Optional.of(position), skills));
        }
        double waitShare = WAIT_SHARES.get(random.nextInt(WAIT_SHARES.size()));
        List<Rule> rules = new ArrayList<>();
        for (int second = 1; second < size; second += 2) {
            relate(tasks.get(second - 1), tasks.get(second), waitShare, random, rules);
        }
        return new Workplace(name, Optional.empty(), List.of(), tasks, rules);
    }

    /** Only the second task of a pair can wait or have a deadline, so its chance is twice the share of all tasks. */
    private static void relate(Task first, Task second, double waitShare, Random random, List<Rule> rules) {
        long wait = random.nextDouble() < 2 * waitShare ? uniformTime(random) : 0;
        boolean hasDeadline = random.nextDouble() < 2 * DEADLINE_SHARE;
        if (wait > 0 || hasDeadline) {
            rules.add(new Rule.Order(
                    List.of(List.of(first.name()), List.of(second.name())), wait, OptionalLong.empty(), Origin.NONE));
        }
        if (hasDeadline) {
            rules.add(deadline(first.name(), second.name(), shortest(first) + wait + shortest(second), random));
        }
    }

    /** Limits the time from the start of one task to the end of another, to a little over the tightest bound. */
    public static Rule deadline(String first, String second, long tightest, Random random) {
        return new Rule.Require(
                TimePoint.end(second),
                Optional.of(TimePoint.start(first)),
                OptionalLong.empty(),
                OptionalLong.of(tightest + excess(DEADLINE_SPREAD, random)),
                Origin.NONE);
    }

    private static long uniformTime(Random random) {
        return (1 + random.nextInt(LONGEST_DRAW)) * SECOND;
    }

    /** Drawing again below the mean of a normal distribution is the same as mirroring the draw. */
    private static long excess(double spread, Random random) {
        return Math.round(Math.abs(random.nextGaussian()) * spread) * SECOND;
    }

    public static long shortest(Task task) {
        return task.skills().stream().mapToLong(Skill::shortest).min().orElseThrow();
    }

    private static AgentType type(String name, int count) {
        return new AgentType(name, count, Optional.empty(), BigDecimal.ONE, Origin.NONE);
    }

    private static void require(String what, int value, int least, int most, String reason) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    "The number of " + what + " is " + value + "; use " + least + " to " + most + reason + ".");
        }
    }
}
