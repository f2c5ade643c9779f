package org.masa.solver.internal.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Statements;
import org.masa.solver.internal.search.Objective;
import org.masa.solver.testing.Seeds;

/** Each bound and rule of the search by stations alone: it keeps what it must, and decides some case. */
class PruningTest {
    private static final int JOBS = 8;

    /** A line with a cycle time near its simplest bound, and every way to place its jobs by their least times. */
    private record Case(SerialLine line, Question question, List<int[]> placings) {}

    private static final List<Case> CASES = cases();

    private static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (long seed : Seeds.first(400)) {
            BalanceModel model = new BalanceModel(RandomSerialLines.line(seed, JOBS, 5), Statements.ALL);
            Objective objective = Objective.CycleTime.of(model);
            SerialLine.of(model, objective.goal(0)).ifPresent(line -> {
                int stations = new Stations(line, 0).count;
                long mean = Arrays.stream(line.leastTimes).sum() * (100 + seed % 25) / 100 / stations + 1;
                long cycleTime =
                        Math.max(mean, Arrays.stream(line.leastTimes).max().orElseThrow());
                Question question = Questions.of(line, objective.goal(cycleTime));
                List<int[]> placings = new ArrayList<>();
                place(question, new int[line.jobs], 0, new long[stations], placings);
                cases.add(new Case(line, question, placings));
            });
        }
        return cases;
    }

    private static void place(Question question, int[] stationOf, int job, long[] loads, List<int[]> placings) {
        SerialLine line = question.line;
        if (job == line.jobs) {
            placings.add(stationOf.clone());
            return;
        }
        int first = Arrays.stream(line.predecessors[job])
                .map(before -> stationOf[before])
                .max()
                .orElse(0);
        for (int station = first; station < loads.length; station++) {
            stationOf[job] = station;
            loads[station] += line.leastTimes[job];
            if (loads[station] <= question.cycleTime && line.allowed(job).get(station)) {
                place(question, stationOf, job + 1, loads, placings);
            }
            loads[station] -= line.leastTimes[job];
        }
    }

    private static int[] members(int set) {
        return BitSet.valueOf(new long[] {set}).stream().toArray();
    }

    private static long sum(long[] values, int set) {
        return Arrays.stream(members(set)).mapToLong(job -> values[job]).sum();
    }

    private static long stations(Measure measure) {
        return (measure.total() + measure.capacity() - 1) / measure.capacity();
    }

    @Test
    void noLoadOutweighsAMeasureAndEachKindRaisesSomeBound() {
        Set<String> decisive = new HashSet<>();
        for (long seed : Seeds.first(200)) {
            SplittableRandom random = new SplittableRandom(seed);
            long cycleTime = random.nextLong(6, seed % 2 == 0 ? 60 : 5_000_000);
            long[] times = random.longs(10, seed % 3 * cycleTime / 8, cycleTime * 3 / 4)
                    .toArray();
            List<Measure> simple = Measure.strongest(times, cycleTime);
            Measure program = new PackingProgram(times, cycleTime, Questions.effort()).solve(1_000_000);

            for (int load = 0; load < 1 << times.length; load++) {
                if (sum(times, load) <= cycleTime) {
                    for (Measure measure : simple) {
                        assertThat(sum(measure.weights(), load)).isLessThanOrEqualTo(measure.capacity());
                    }
                    assertThat(sum(program.weights(), load)).isLessThanOrEqualTo(program.capacity());
                }
            }
            if (stations(simple.get(0)) > stations(new Measure(times, cycleTime))) {
                decisive.add(simple.get(0).capacity() == cycleTime ? "without small" : "in parts");
            }
            if (stations(program) > Math.max(stations(simple.get(0)), stations(new Measure(times, cycleTime)))) {
                decisive.add(seed % 2 == 0 ? "program" : "scaled program");
            }
        }
        assertThat(decisive).containsExactlyInAnyOrder("without small", "in parts", "program", "scaled program");
    }

    @Test
    void everyPlacingKeepsTheDeadlinesWhichRefuteSomeCase() {
        int refuted = 0;
        for (Case one : CASES) {
            Question question = one.question();
            for (int end = 0; end < 2 && question.deadlines[end] != null; end++) {
                Side side = question.sides[end];
                for (int[] stationOf : one.placings()) {
                    for (int job = 0; job < side.size; job++) {
                        assertThat(question.stations.fromFront(side, stationOf[side.jobOf[job]]))
                                .isLessThanOrEqualTo(question.deadlines[end][job]);
                    }
                }
            }
            refuted += question.isRefuted && question.deadlines[0] != null ? 1 : 0;
        }
        assertThat(refuted).isPositive();
    }

    @Test
    void theBacklogAcceptsEveryFirstLoadOfAPlacingAndRejectsSomeThatAreFullEnough() {
        int rejected = 0;
        for (Case one : CASES.stream().filter(one -> !one.question().isRefuted).toList()) {
            Side side = one.question().sides[0];
            Backlog backlog = new Backlog(one.question(), 0);
            backlog.read(new long[] {-1});
            long least = backlog.require(0, one.question().stations.count - 1);
            for (int[] stationOf : one.placings()) {
                int[] load = IntStream.range(0, side.size)
                        .filter(job -> stationOf[side.jobOf[job]] == 0)
                        .toArray();
                assertThat(Arrays.stream(load)
                                .mapToLong(job -> side.leastTimes[job])
                                .sum())
                        .isGreaterThanOrEqualTo(least);
                assertThat(backlog.isRelievedBy(load, load.length)).isTrue();
            }
            for (int load = 0; load < 1 << side.size; load++) {
                boolean isFullEnough = sum(side.leastTimes, load) >= least;
                rejected += isFullEnough && !backlog.isRelievedBy(members(load), Integer.bitCount(load)) ? 1 : 0;
            }
        }
        assertThat(rejected).isPositive();
    }

    @Test
    void theLoadsAreExactlyThoseThatAreMaximalUndominatedAndGoodEnough() {
        Set<String> reasons = new HashSet<>();
        for (Case one : CASES) {
            Side side = one.question().sides[one.placings().size() % 2];
            long cycleTime = one.question().cycleTime * 3 / 2;
            long maxIdle = cycleTime / 4;
            double[] values = new SplittableRandom(cycleTime)
                    .ints(side.size, 0, 9)
                    .asDoubleStream()
                    .toArray();
            double leastValue = 8;
            Set<Integer> expected = new HashSet<>();
            for (int load = 0; load < 1 << side.size; load++) {
                long idle = cycleTime - sum(side.times[0], load & able(side));
                double value = Arrays.stream(members(load))
                        .mapToDouble(job -> values[job])
                        .sum();
                if ((load & ~able(side)) == 0 && idle >= 0 && isClosed(side, load)) {
                    String reason =
                            idle > maxIdle ? "idle" : value < leastValue ? "value" : improvement(side, load, idle);
                    reasons.add(reason);
                    if (reason.isEmpty()) {
                        expected.add(load);
                    }
                }
            }

            assertThat(list(side, cycleTime, values, maxIdle, leastValue))
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
        assertThat(reasons).containsExactlyInAnyOrder("", "idle", "value", "not maximal", "Jackson");
    }

    private static int able(Side side) {
        return IntStream.range(0, side.size)
                .map(job -> side.times[0][job] == Kind.CANNOT ? 0 : 1 << job)
                .sum();
    }

    private static boolean isClosed(Side side, int load) {
        return Arrays.stream(members(load))
                .allMatch(job -> Arrays.stream(side.predecessors[job]).allMatch(other -> (load >> other & 1) == 1)
                        && Arrays.stream(side.rivals[job]).allMatch(other -> (load >> other & 1) == 0));
    }

    private static String improvement(Side side, int load, long idle) {
        long[] times = side.times[0];
        String found = "";
        for (int job : members(able(side) & ~load)) {
            if (side.rivals[job].length == 0 && isClosed(side, load | 1 << job)) {
                if (times[job] <= idle) {
                    return "not maximal";
                }
                for (int other : members(load)) {
                    found = Bits.has(side.dominators[other], job) && times[job] - times[other] <= idle
                            ? "Jackson"
                            : found;
                }
            }
        }
        return found;
    }

    private static List<Integer> list(Side side, long cycleTime, double[] values, long maxIdle, double leastValue) {
        List<Integer> loads = new ArrayList<>();
        Effort effort = Questions.effort();
        effort.allow(1_000_000);
        Loads.Sink sink = new Loads.Sink() {
            @Override
            public void accept(int[] jobs, int count, double value) {
                loads.add(Arrays.stream(jobs, 0, count).map(job -> 1 << job).sum());
            }

            @Override
            public double leastValue() {
                return leastValue;
            }
        };
        new Loads(side, cycleTime, effort, sink)
                .list(IntStream.range(0, side.size).toArray(), side.size, side.times[0], values, maxIdle);
        return loads;
    }

    @Test
    void theTablesAllowEveryChoiceAndRuleOutMoreThanSums() {
        Set<Boolean> decisive = new HashSet<>();
        for (long seed : Seeds.first(200)) {
            SplittableRandom random = new SplittableRandom(seed);
            long cycleTime = random.nextLong(20, 3_000);
            long[] times = random.longs(JOBS, 0, cycleTime / 2).toArray();
            long[] values = random.longs(JOBS, 0, 50).toArray();
            Reach reach = new Reach(JOBS, cycleTime, seed % 2 == 0);
            reach.start(
                    members((1 << JOBS) - 1),
                    JOBS,
                    times,
                    Arrays.stream(values).asDoubleStream().toArray());
            boolean before = reach.allows(0, cycleTime, 1, 120);

            reach.tabulate();

            for (int load = 1; load < 1 << JOBS; load++) {
                long time = sum(times, load);
                assertThat(time > cycleTime
                                || reach.allows(members(load)[0], time, 0, (double) sum(values, load) - 1e-9))
                        .isTrue();
            }
            if (before && !reach.allows(0, cycleTime, 1, 120)) {
                decisive.add(seed % 2 == 0);
            }
        }
        assertThat(decisive).hasSize(2);
    }

    @Test
    void ratesRefuteSomeCaseThatLeastTimesCannotAndNoneThatHasAPlan() {
        int refuted = 0;
        for (Case one : CASES.stream().filter(one -> !one.question().isRefuted).toList()) {
            Question question = one.question();
            int[] agents = question.agents();
            int[] jobs = IntStream.range(0, one.line().jobs).toArray();
            Rates rates = new Rates(question, 1, Questions.effort());
            rates.quote(question.sides[0], jobs, jobs.length, agents);
            double cost = Arrays.stream(jobs)
                    .mapToDouble(job -> rates.cost(job, agents))
                    .sum();
            if (cost > rates.earnings(agents, question.stations.count, 0) && refuted++ % 4 == 0) {
                BalanceModel model = one.line().model;
                assertThat(Questions.direct(model, Objective.CycleTime.of(model)))
                        .isGreaterThan(question.cycleTime);
            }
        }
        assertThat(refuted).isPositive();
    }

    @Test
    void aStationIsPassedOverOnlyForALoadThatItCouldNotDo() {
        int passed = 0;
        for (Case one : CASES.stream().filter(one -> !one.question().isRefuted).toList()) {
            SerialLine line = one.line();
            StateFormat format = new StateFormat(one.question());
            long[] state = new long[format.words];
            state[0] = (1L << line.jobs) - 1;
            Level root = new Level(format.words, 1);
            root.add(state, 0, 0, 0, 0);
            Level next = new Level(format.words, 10_000);
            Effort effort = Questions.effort();
            effort.allow(1_000_000);

            new Expansion(one.question(), 0, format, Taste.random(new SplittableRandom(0)), null, effort)
                    .expand(root, 0, 0, next);

            for (int index = 0; index < next.size(); index++) {
                next.read(index, state);
                if (next.station(index) > 0 && !line.manned.get(next.station(index))) {
                    int[] load = members((int) ~state[0] & ((1 << line.jobs) - 1));
                    assertThat(line.kinds[next.kind(index)].workplaces().get(0)
                                    && Arrays.stream(load)
                                            .allMatch(job -> line.allowed(job).get(0)))
                            .isFalse();
                    passed++;
                }
            }
        }
        assertThat(passed).isPositive();
    }

    @Test
    void aNarrowBeamMissesSomePlanAndThenClaimsNothing() {
        Set<Beam.Verdict> narrow = new HashSet<>();
        for (Case one : CASES.stream().filter(one -> !one.question().isRefuted).toList()) {
            Taste taste = Taste.random(new SplittableRandom(0));
            if (new Beam(one.question(), Beam.Way.FORWARD, 10_000, taste, Questions.effort()).run()
                    == Beam.Verdict.FOUND) {
                narrow.add(new Beam(one.question(), Beam.Way.FORWARD, 1, taste, Questions.effort()).run());
            }
        }
        assertThat(narrow).containsExactlyInAnyOrder(Beam.Verdict.FOUND, Beam.Verdict.UNKNOWN);
    }
}
