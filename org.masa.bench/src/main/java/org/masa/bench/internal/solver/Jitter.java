package org.masa.bench.internal.solver;

import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Workplace;

/**
 * Moves each task time and wait by under half a second, so that the times have no common divisor, as in a time study.
 * Zero stays zero, and a task that fits the takt still does.
 */
final class Jitter {
    private static final int MOST_MILLIS = 499;
    /** A deadline on a pair may have no room for the jitter of its two tasks and its wait. */
    private static final long DEADLINE_ROOM = 3L * MOST_MILLIS;

    private final Random random;
    private final long takt;

    private Jitter(Line line, long seed) {
        this.random = new Random(seed);
        this.takt = line.takt().orElse(Long.MAX_VALUE);
    }

    static Line of(Line line, long seed) {
        Jitter jitter = new Jitter(line, seed);
        List<Workplace> workplaces = line.workplaces().stream()
                .map(old -> new Workplace(
                        old.name(),
                        old.clearance(),
                        old.crewLimits(),
                        jitter.tasks(old.tasks()),
                        jitter.rules(old.rules()),
                        old.details()))
                .toList();
        return new Line(
                        line.name(),
                        line.unit(),
                        line.takt(),
                        line.clearance(),
                        line.types(),
                        workplaces,
                        line.details())
                .withFreeWork(jitter.tasks(line.freeTasks()), jitter.rules(line.rules()), line.assignmentRules());
    }

    private List<Task> tasks(List<Task> tasks) {
        return tasks.stream()
                .map(old -> new Task(
                        old.name(),
                        old.position(),
                        old.skills().stream().map(this::skill).toList(),
                        old.details()))
                .toList();
    }

    private Skill skill(Skill old) {
        long drawn = offset(old.shortest());
        long offset = old.shortest() <= takt && old.shortest() + drawn > takt ? -drawn : drawn;
        return old.withTimes(old.shortest() + offset, old.longest() + offset, old.expected() + offset);
    }

    private List<Rule> rules(List<Rule> rules) {
        return rules.stream().map(this::rule).toList();
    }

    private Rule rule(Rule rule) {
        if (rule instanceof Rule.Order old) {
            long offset = offset(old.minWait());
            return new Rule.Order(old.stages(), old.minWait() + offset, plus(old.maxWait(), offset), old.origin());
        }
        if (rule instanceof Rule.Require old && old.from().isPresent()) {
            boolean fromEnd = old.from().get().isEnd();
            if (fromEnd && !old.to().isEnd()) {
                long offset = offset(old.min().orElse(0));
                return new Rule.Require(
                        old.to(), old.from(), plus(old.min(), offset), plus(old.max(), offset), old.origin());
            }
            if (!fromEnd && old.to().isEnd()) {
                return new Rule.Require(old.to(), old.from(), old.min(), plus(old.max(), DEADLINE_ROOM), old.origin());
            }
        }
        return rule;
    }

    private long offset(long time) {
        int reach = (int) Math.max(0, Math.min(MOST_MILLIS, time - 1));
        return random.nextInt(-reach, reach + 1);
    }

    private static OptionalLong plus(OptionalLong time, long offset) {
        return time.isPresent() ? OptionalLong.of(time.getAsLong() + offset) : time;
    }
}
