package org.masa.solver.internal.paper;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.TaskBuilder;
import org.masa.solver.TimePoint;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.search.Budget;

/** Lines for the tests of the paper's methods. */
final class Lines {
    private static final List<String> TYPES = List.of("A", "B", "C");

    private Lines() {}

    /** A line with the types A, B and C, as far as counts are given. */
    static LineBuilder withAgents(int... counts) {
        LineBuilder line = new LineBuilder("Test");
        for (int type = 0; type < counts.length; type++) {
            line.agent(TYPES.get(type), counts[type]);
        }
        return line;
    }

    /** A workplace with so many tasks of one second that only A can do, and so many that only B can do. */
    static WorkplaceBuilder addLoads(LineBuilder line, String name, int... tasksOfType) {
        WorkplaceBuilder workplace = line.workplace(name);
        for (int type = 0; type < tasksOfType.length; type++) {
            for (int task = 0; task < tasksOfType[type]; task++) {
                workplace.task(TYPES.get(type) + task).takes(TYPES.get(type), ofSeconds(1));
            }
        }
        return workplace;
    }

    static Budget ampleBudget() {
        return new Budget(Options.defaults().withTimeLimit(Duration.ofMinutes(5)), 0);
    }

    /** A small line that may use any construct of the language. About half of them have a plan. */
    static Line withEveryConstruct(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LineBuilder line = new LineBuilder("Random").clearance(random.nextInt(3));
        for (String type : TYPES) {
            line.agent(type, 1 + random.nextInt(4)).keepOut(random.nextInt(4));
        }
        for (int index = random.nextInt(3); index >= 0; index--) {
            WorkplaceBuilder workplace = line.workplace("W" + index);
            int tasks = 2 + random.nextInt(10);
            for (int task = 0; task < tasks; task++) {
                addTask(workplace.task("t" + task), random);
            }
            for (int rule = random.nextInt(6); rule > 0; rule--) {
                addRule(workplace, tasks, random);
            }
        }
        return line.build();
    }

    private static void addTask(TaskBuilder task, SplittableRandom random) {
        if (random.nextInt(4) > 0) {
            task.at(random.nextInt(8));
        }
        int skills = 1 + random.nextInt(7);
        for (int type = 0; type < TYPES.size(); type++) {
            int shortest = random.nextInt(6);
            if ((skills >> type & 1) == 1) {
                task.takes(TYPES.get(type), ofSeconds(shortest), ofSeconds(shortest + 3L * random.nextInt(3)));
            }
        }
    }

    private static void addRule(WorkplaceBuilder workplace, int tasks, SplittableRandom random) {
        int second = 1 + random.nextInt(tasks - 1);
        String a = "t" + random.nextInt(second);
        String b = "t" + second;
        TimePoint from = new TimePoint(a, random.nextBoolean());
        TimePoint to = new TimePoint(b, random.nextBoolean());
        Duration time = ofSeconds(random.nextInt(5));
        switch (random.nextInt(10)) {
            case 0 -> workplace.order(a).then(b).waiting(time);
            case 1 -> workplace.order(a).then(b).waiting(time, time.plusSeconds(random.nextInt(2)));
            case 2 ->
                workplace
                        .order(names(0, tasks / 2))
                        .then(names(tasks / 2, tasks))
                        .waiting(time, time.plusSeconds(25));
            case 3 -> workplace.require(to, from).exactly(time.minusSeconds(2));
            case 4 -> workplace.require(to, from).atMost(time.minusSeconds(2));
            case 5 -> workplace.require(to).atMost(time.plusSeconds(4));
            case 6 -> workplace.require(to).atLeast(time.multipliedBy(3));
            case 7 -> workplace.apart(a, b, "t0");
            case 8 -> workplace.crew(random.nextInt(3), 2 + random.nextInt(3));
            default -> workplace.crew(TYPES.get(random.nextInt(3)), random.nextInt(2), 1 + random.nextInt(2));
        }
    }

    private static String[] names(int from, int to) {
        return IntStream.range(from, to).mapToObj(task -> "t" + task).toArray(String[]::new);
    }
}
