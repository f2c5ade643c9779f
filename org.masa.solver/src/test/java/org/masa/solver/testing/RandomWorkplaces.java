package org.masa.solver.testing;

import static java.time.temporal.ChronoUnit.MILLIS;
import static java.time.temporal.ChronoUnit.SECONDS;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.OrderBuilder;
import org.masa.solver.RequireBuilder;
import org.masa.solver.TaskBuilder;
import org.masa.solver.Team;
import org.masa.solver.TimePoint;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.model.Lists;

/** Seeded lines of one workplace whose agents are scarce, so that it takes a search to find its shortest schedule. */
public final class RandomWorkplaces {
    private static final List<String> TYPES = List.of("A", "B", "C");

    private RandomWorkplaces() {}

    /** With teams, ranges, times of zero, keep-out, and lags in both directions. */
    public static Line project(long seed, int tasks) {
        SplittableRandom random = new SplittableRandom(seed);
        LineBuilder line = new LineBuilder("P" + seed).clearance(1);
        TYPES.forEach(type -> line.agent(type, random.nextInt(2, 5)).keepOut(random.nextInt(3)));
        WorkplaceBuilder workplace = line.workplace("W");
        int span = random.nextInt(5, 60);
        int grain = random.nextBoolean() ? 1000 : 1;
        for (int index = 0; index < tasks; index++) {
            TaskBuilder task = workplace.task("t" + index).at(random.nextInt(span));
            int first = random.nextInt(TYPES.size());
            for (int mode = random.nextInt(TYPES.size()); mode >= 0; mode--) {
                Team team = Team.of(random.nextInt(1, 3), TYPES.get((first + mode) % TYPES.size()));
                Duration time = random.nextInt(20) == 0
                        ? Duration.ZERO
                        : time(random, grain).plusSeconds(2);
                task.takes(
                        random.nextInt(3) == 0 ? team.plus(TYPES.get((first + mode + 1) % TYPES.size())) : team,
                        time,
                        random.nextInt(6) == 0 ? time.plus(time(random, grain)) : time);
            }
            if (index > 0 && random.nextInt(3) > 0) {
                TimePoint earlier = new TimePoint("t" + random.nextInt(index), random.nextBoolean());
                RequireBuilder lag = workplace.require(new TimePoint("t" + index, random.nextInt(4) == 0), earlier);
                Duration least = time(random, grain).dividedBy(3).truncatedTo(grain == 1 ? MILLIS : SECONDS);
                lag.atLeast(least);
                if (random.nextInt(3) == 0) {
                    lag.atMost(least.plus(time(random, grain)));
                }
            }
        }
        return line.build();
    }

    /** Its machines are types of one agent, aparts or spots; its jobs are orders with waits, stages, or aparts. */
    public static Line shop(long seed, int jobs, int machines) {
        SplittableRandom random = new SplittableRandom(seed);
        LineBuilder line = new LineBuilder("S" + seed).clearance(1);
        WorkplaceBuilder workplace = line.workplace("W");
        int spelling = random.nextInt(4);
        line.agent("Anyone", jobs * machines);
        IntStream.range(0, machines).forEach(machine -> line.agent("M" + machine, 1));
        List<List<String>> byMachine = Lists.of(machines);
        List<List<String>> byJob = Lists.of(jobs);
        for (int index = 0; index < jobs * machines; index++) {
            TaskBuilder task = workplace.task("t" + index);
            int machine = random.nextInt(machines);
            byMachine.get(machine).add("t" + index);
            byJob.get(index / machines).add("t" + index);
            Duration time = random.nextInt(15) == 0 ? Duration.ZERO : time(random, 1000);
            task.takes(spelling < 2 ? "Anyone" : "M" + machine, time);
            if (spelling == 1) {
                task.at(10 * machine);
            } else if (spelling == 3) {
                Team other = Team.of("M" + (machine + 1) % machines);
                task.takes(
                        random.nextBoolean() ? other : other.plus("M" + (machine + 2) % machines), time(random, 1000));
            }
        }
        if (spelling == 0) {
            byMachine.stream().filter(tasks -> tasks.size() > 1).forEach(tasks -> workplace.apart(names(tasks)));
        }
        byJob.forEach(job -> addJob(workplace, job, random));
        if (random.nextInt(4) == 0) {
            workplace.order(names(byJob.get(0))).then(names(byJob.get(1)));
        }
        return line.build();
    }

    private static void addJob(WorkplaceBuilder workplace, List<String> job, SplittableRandom random) {
        if (random.nextInt(4) == 0) {
            workplace.apart(names(job));
            return;
        }
        OrderBuilder order = workplace.order(job.get(0)).waiting(Duration.ofSeconds(random.nextInt(3)));
        job.stream().skip(1).forEach(order::then);
        workplace.require(TimePoint.start(job.get(0))).atLeast(Duration.ofSeconds(random.nextInt(4)));
    }

    private static String[] names(List<String> tasks) {
        return tasks.toArray(String[]::new);
    }

    private static Duration time(SplittableRandom random, int grain) {
        return Duration.ofMillis((long) grain * random.nextInt(1000 / grain, 12_000 / grain));
    }
}
