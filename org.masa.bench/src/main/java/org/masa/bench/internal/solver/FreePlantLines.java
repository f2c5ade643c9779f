package org.masa.bench.internal.solver;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.TaskBuilder;
import org.masa.solver.Team;

/**
 * Invented plants whose tasks are all free, with crews of up to four. Every line has a plan: deal the tasks to their
 * home workplaces in order, and spread each type evenly. No skill or rule is drawn that this would break.
 */
final class FreePlantLines {
    private static final int TASKS_PER_WORKPLACE = 15;
    private static final int LARGEST_CREW = 4;
    private static final int FARTHEST_PREDECESSOR = 30;
    private static final double MEDIAN_SECONDS = 200;

    private static final Team TWO_FITTERS = Team.of(2, "Fitter");
    private static final List<Pace> MACHINING = List.of(Pace.ROBOT, Pace.FITTER);
    private static final List<Pace> TESTING = List.of(new Pace("Electrician", 0.8, 1));
    private static final List<Pace> LIFTING =
            List.of(new Pace(TWO_FITTERS, 0.8, 1), new Pace(Team.of("Fitter").plus("Hoist"), 1, 1.2));
    private static final List<Pace> SHARED = List.of(Pace.FITTER, new Pace(TWO_FITTERS, 0.5, 0.6));
    /** A kind of task stands here as often as it is common. */
    private static final List<List<Pace>> KINDS = List.of(
            MACHINING,
            MACHINING,
            MACHINING,
            Pace.FITTING,
            Pace.FITTING,
            Pace.FITTING,
            Pace.WIRING,
            Pace.WIRING,
            List.of(Pace.FITTER),
            TESTING);

    private final LineBuilder line;
    private final int workplaces;
    private final int fitters;
    private final int electricians;
    private final Random random;
    /** A task has one wait at most, so that the two can be done back to back. */
    private final BitSet inWait = new BitSet();

    private FreePlantLines(String name, int workplaces, Random random) {
        this.line = new LineBuilder(name).clearance(1);
        this.workplaces = workplaces;
        this.fitters = (int) Math.round(1.6 * workplaces);
        this.electricians = (int) Math.round(0.6 * workplaces);
        this.random = random;
    }

    static Line line(String name, int workplaces, boolean withTeams, Random random) {
        return new FreePlantLines(name, workplaces, random).build(withTeams);
    }

    private Line build(boolean withTeams) {
        line.agent("Robot", (int) Math.round(0.4 * workplaces)).keepOut(2);
        line.agent("Fitter", fitters);
        line.agent("Electrician", electricians);
        if (withTeams) {
            line.tool("Hoist", (workplaces + 3) / 4);
        }
        IntStream.range(0, workplaces)
                .forEach(index -> line.workplace(workplace(index)).crew(0, LARGEST_CREW));
        for (int index = 0; index < workplaces * TASKS_PER_WORKPLACE; index++) {
            TaskBuilder task = line.task(task(index)).at(random.nextInt(8));
            double fitterSeconds = MEDIAN_SECONDS * Math.exp(0.6 * random.nextGaussian());
            kind(home(index), withTeams).forEach(pace -> pace.teach(task, fitterSeconds, random));
            if (random.nextDouble() < 0.07) {
                confine(task, home(index));
            }
            if (index > 0) {
                follow(index);
                relate(index);
            }
        }
        return line.build();
    }

    private List<Pace> kind(int home, boolean withTeams) {
        if (withTeams && random.nextDouble() < 0.12) {
            return staffed(home, fitters) > 1 ? LIFTING : SHARED;
        }
        List<Pace> kind = KINDS.get(random.nextInt(KINDS.size()));
        return kind.equals(TESTING) && staffed(home, electricians) == 0 ? Pace.WIRING : kind;
    }

    private void confine(TaskBuilder task, int home) {
        int reach = Math.max(1, workplaces / 4);
        IntStream.rangeClosed(Math.max(0, home - reach), Math.min(workplaces - 1, home + reach))
                .forEach(index -> task.on(workplace(index)));
    }

    private void follow(int index) {
        int before = earlier(index);
        if (random.nextDouble() < 0.1 && home(before) == home(index) && !inWait.get(before)) {
            inWait.set(before);
            inWait.set(index);
            Duration least = Duration.ofSeconds(30L + random.nextInt(90));
            line.order(task(before)).then(task(index)).waiting(least, least.plusSeconds(60L + random.nextInt(100)));
            return;
        }
        IntStream.of(before, earlier(index))
                .limit(random.nextDouble() < 0.15 ? 0 : random.nextDouble() < 0.65 ? 1 : 2)
                .distinct()
                .forEach(predecessor -> line.order(task(predecessor)).then(task(index)));
    }

    private void relate(int index) {
        int other = earlier(index);
        if (random.nextDouble() >= 0.055) {
            return;
        }
        if (home(other) == home(index)) {
            line.together(task(other), task(index));
        } else {
            line.separate(task(other), task(index));
        }
    }

    private int earlier(int index) {
        return index - 1 - random.nextInt(Math.min(index, FARTHEST_PREDECESSOR));
    }

    /** How many of these agents an even spread gives to a workplace. */
    private int staffed(int workplace, int agents) {
        return (workplace + 1) * agents / workplaces - workplace * agents / workplaces;
    }

    private static int home(int task) {
        return task / TASKS_PER_WORKPLACE;
    }

    private static String task(int index) {
        return "t" + index;
    }

    private static String workplace(int index) {
        return "W" + (index + 1);
    }
}
