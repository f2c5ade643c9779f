package org.masa.solver.internal.learn;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.masa.solver.internal.learn.Literals.atLeast;
import static org.masa.solver.internal.learn.Literals.not;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Options;
import org.masa.solver.RequireBuilder;
import org.masa.solver.TaskBuilder;
import org.masa.solver.Team;
import org.masa.solver.TimePoint;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.branch.Deductions;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.LineModel;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.WorkplaceModel;
import org.masa.solver.internal.search.Budget;
import org.masa.solver.testing.Seeds;

/**
 * Takes random decisions in tiny workplaces, and holds every reason, conflict and learnt clause against all schedules.
 * A wrong reason seldom changes an optimum, so a test of answers alone would miss it.
 */
class ExplanationsTest {
    private static final int DESCENTS = 40;
    private static final int MOST_SCHEDULES = 3000;
    private static final int LATEST = 9;

    private enum Rule {
        LAG,
        TURNS,
        SURE_PARTS,
        LOAD
    }

    private final Budget budget = new Budget(Options.defaults().withTimeLimit(Duration.ofHours(1)), 0);

    /** How often each rule raised a bound, and ended a descent. */
    private final Map<Rule, Integer> raised = new EnumMap<>(Rule.class);

    private final Map<Rule, Integer> refuted = new EnumMap<>(Rule.class);

    @Test
    void everyRuleDecidesCasesAndLosesNoSchedule() {
        for (long seed : Seeds.first(120)) {
            LineModel model = new LineModel(tiny(seed));
            WorkplaceModel workplace = model.workplaces().get(0);
            List<Schedule> schedules = List.of();
            int latest = 0;
            for (int loose = 0; latest < LATEST && loose <= seed % 3; loose += schedules.isEmpty() ? 0 : 1) {
                schedules = AllSchedules.endingBy(model.line(), workplace, model.agents(), ++latest);
                loose += schedules.size() > MOST_SCHEDULES / 10 ? 2 : 0;
            }
            if (!schedules.isEmpty() && schedules.size() <= MOST_SCHEDULES) {
                new Trial(workplace, model.agents(), latest, schedules, seed).run();
            }
        }
        for (Rule rule : Rule.values()) {
            assertThat(raised.get(rule)).as("bounds by %s", rule).isGreaterThan(100);
            assertThat(refuted.get(rule)).as("conflicts by %s", rule).isGreaterThan(10);
        }
    }

    private static Line tiny(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LineBuilder line = new LineBuilder("T" + seed);
        line.agent("A", random.nextInt(2, 4)).keepOut(seed % 2 == 0 ? 0 : 2);
        line.agent("B", random.nextInt(1, 3));
        WorkplaceBuilder workplace = line.workplace("W");
        int tasks = random.nextInt(4, 7);
        for (int index = 0; index < tasks; index++) {
            List<Team> teams = List.of(Team.of("A"), Team.of("B"), Team.of("A").plus("B"), Team.of(2, "A"));
            TaskBuilder task = workplace.task("t" + index).at(index);
            int first = random.nextBoolean() ? 0 : random.nextInt(teams.size());
            for (int mode = random.nextInt(3); mode >= 0; mode--) {
                int time = random.nextInt(12) == 0 ? 0 : random.nextInt(1, 5);
                int range = random.nextInt(5) == 0 ? random.nextInt(1, 3) : 0;
                task.takes(teams.get((first + mode) % teams.size()), ofMillis(time), ofMillis(time + range));
            }
            if (index > 0 && random.nextInt(3) == 0) {
                RequireBuilder lag = workplace.require(
                        new TimePoint("t" + index, random.nextBoolean()),
                        new TimePoint("t" + random.nextInt(index), random.nextBoolean()));
                int least = random.nextInt(-2, 3);
                lag.atLeast(ofMillis(least));
                if (random.nextBoolean()) {
                    lag.atMost(ofMillis(least + random.nextInt(3)));
                }
            }
        }
        if (random.nextInt(3) == 0) {
            workplace.apart("t0", "t1", "t3");
        }
        return line.build();
    }

    private final class Trial {
        private final long seed;
        private final SplittableRandom random;
        private final Encoding encoding;
        private final Trail trail;
        private final Propagation rules;
        private final Analysis analysis;

        /** Each schedule as the value of every view. */
        private final List<int[]> solutions = new ArrayList<>();

        private int next;

        Trial(WorkplaceModel workplace, Crew crew, int latest, List<Schedule> schedules, long seed) {
            this.seed = seed;
            random = new SplittableRandom(seed);
            Deductions deductions =
                    Deductions.of(workplace, crew, latest, budget).orElseThrow();
            encoding = new Encoding(workplace, crew, latest, deductions);
            trail = encoding.trail;
            Encoding other = new Encoding(workplace, crew, latest, deductions);
            Clauses clauses = new Clauses(other.trail, new Work());
            other.clauses.forEach(clauses::require);
            schedules.forEach(schedule -> solutions.add(values(schedule, other, clauses)));
            rules = new Propagation(encoding, new CrewBounds(workplace), crew, new Work());
            analysis = new Analysis(trail, literal -> {}, new Work());
        }

        private int[] values(Schedule schedule, Encoding in, Clauses clauses) {
            List<Long> facts = new ArrayList<>();
            fix(in.makespan, schedule.makespan(), facts);
            for (int task = 0; task < schedule.size(); task++) {
                fix(in.start(task), schedule.start(task), facts);
                fix(in.end(task), schedule.end(task), facts);
                for (Encoding.Way way : in.ways[task]) {
                    facts.add(way.isTakenIn(schedule) ? way.chosen() : not(way.chosen()));
                }
            }
            for (Encoding.Order order : in.orders) {
                // Two tasks of no time at one moment keep both orders, and need neither.
                boolean kept = order.isKeptIn(schedule) && schedule.start(order.first()) < schedule.end(order.second());
                facts.add(kept ? order.literal() : not(order.literal()));
            }
            in.trail.decide(Literals.TRUE);
            boolean admitted = facts.stream().allMatch(fact -> in.trail.raise(fact, null, 0));
            for (int event = 0; event < in.trail.size; event++) {
                admitted &= clauses.propagate(event);
            }
            int[] values = in.trail.bounds.clone();
            in.trail.backtrack(0);
            for (Arcs.Arc arc : in.lags) {
                admitted &= !holds(values, arc.condition()) || values[arc.to()] >= values[arc.from()] + arc.length();
            }
            assertThat(admitted)
                    .as("seed %d: the encoding admits each schedule", seed)
                    .isTrue();
            return values;
        }

        private void fix(Point point, long time, List<Long> facts) {
            facts.add(point.atLeast((int) time));
            facts.add(point.atMost((int) time));
        }

        void run() {
            assertThat(rules.start() && settle()).as("seed %d", seed).isTrue();
            for (int view = 0; view < trail.views(); view++) {
                assertImplies(new LongList(), atLeast(view, trail.bounds[view]), "a fact");
            }
            for (int descent = 0; descent < DESCENTS; descent++) {
                boolean consistent = true;
                while (consistent && decide()) {
                    consistent = settle();
                }
                if (consistent) {
                    int[] reached = trail.bounds;
                    assertThat(solutions.stream().anyMatch(solution -> sameTasks(solution, reached)))
                            .as("seed %d: what no rule forbids is a schedule", seed)
                            .isTrue();
                } else {
                    LongList denied = new LongList();
                    Arrays.stream(analysis.analyse().literals()).forEach(literal -> denied.add(not(literal)));
                    assertImplies(denied, not(Literals.TRUE), "a learnt clause");
                }
                trail.backtrack(0);
                next = trail.size;
            }
        }

        private boolean sameTasks(int[] one, int[] other) {
            return Arrays.stream(encoding.points).allMatch(point -> one[point.view()] == other[point.view()])
                    && Arrays.stream(encoding.ways)
                            .flatMap(Arrays::stream)
                            .allMatch(way -> holds(one, way.chosen()) == holds(other, way.chosen()));
        }

        private boolean decide() {
            int[] open = IntStream.range(0, trail.views())
                    .filter(view -> trail.bounds[view] < trail.most(view))
                    .toArray();
            if (open.length > 0) {
                int view = open[random.nextInt(open.length)];
                trail.decide(atLeast(view, random.nextInt(trail.bounds[view], trail.most(view)) + 1));
            }
            return open.length > 0;
        }

        private boolean settle() {
            do {
                while (next < trail.size) {
                    int event = next++;
                    if (!apply(null, () -> rules.clauses.propagate(event))
                            || !apply(Rule.LAG, () -> rules.arcs.propagate(event))) {
                        return false;
                    }
                }
                for (Load load : rules.loads) {
                    if (next == trail.size && !apply(Rule.LOAD, load::propagate)) {
                        return false;
                    }
                }
                for (Capacity capacity : rules.capacities) {
                    if (next == trail.size && !apply(Rule.SURE_PARTS, capacity::propagate)) {
                        return false;
                    }
                }
            } while (next < trail.size);
            return true;
        }

        /** The rule is null for the clauses, which only tie literals together. */
        private boolean apply(@Nullable Rule rule, BooleanSupplier step) {
            int first = trail.size;
            boolean consistent = step.getAsBoolean();
            for (int event = first; event < trail.size; event++) {
                int view = trail.viewOf[event];
                for (int value = trail.oldBound[event] + 1; value <= trail.newBound[event]; value++) {
                    LongList reasons = new LongList();
                    trail.causeOf[event].explain(trail.detailOf[event], view, value, reasons);
                    check(rule, reasons, event, atLeast(view, value), raised);
                }
            }
            if (!consistent) {
                check(rule, trail.conflict, trail.size, not(Literals.TRUE), refuted);
            }
            return consistent;
        }

        private void check(@Nullable Rule rule, LongList reasons, int event, long literal, Map<Rule, Integer> counts) {
            boolean byOrder = false;
            for (long reason : reasons.toArray()) {
                assertTrue(
                        trail.holds(reason) && trail.eventOrFactOf(reason) < event,
                        () -> "seed " + seed + ": a reason by " + rule + " must hold before what it explains");
                byOrder |= encoding.orders.stream().anyMatch(order -> order.literal() == reason);
            }
            assertImplies(reasons, literal, "a reason by " + rule);
            if (rule != null) {
                counts.merge(rule == Rule.LAG && byOrder ? Rule.TURNS : rule, 1, Integer::sum);
            }
        }

        private void assertImplies(LongList reasons, long literal, String what) {
            for (int[] solution : solutions) {
                boolean lost = !holds(solution, literal);
                for (int i = 0; lost && i < reasons.size(); i++) {
                    lost = holds(solution, reasons.get(i));
                }
                if (lost) {
                    fail("seed %d: %s loses a schedule", seed, what);
                }
            }
        }
    }

    private static boolean holds(int[] values, long literal) {
        return values[Literals.view(literal)] >= Literals.value(literal);
    }
}
