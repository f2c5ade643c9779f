package org.masa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.testing.RandomFreeLines;
import org.masa.solver.testing.RandomLines;
import org.masa.solver.testing.Seeds;

/** The complete methods against exhaustive search, and against each other where that is out of reach. */
class ExactnessTest {
    private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(2));

    static OptionalLong proven(Line line, Method method) {
        Result result = Masa.solve(line, PATIENT.withMethod(method));
        assertThat(result.status()).as(line.name()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        return result.plan().stream().mapToLong(Plan::cycleTime).findFirst();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DIRECT"})
    void agreesWithExhaustiveSearch(Method method) {
        Set<Boolean> outcomes = new HashSet<>();
        for (RandomLines.Shape shape : List.of(RandomLines.TINY, RandomLines.SMALL)) {
            for (long seed : Seeds.first(shape.equals(RandomLines.TINY) ? 250 : 60)) {
                Line line = RandomLines.line(seed, shape);
                OptionalLong expected = new ExhaustiveLine(line).cycleTime();
                assertThat(proven(line, method)).as("%s, seed %d", shape, seed).isEqualTo(expected);
                outcomes.add(expected.isPresent());
            }
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    /** CP-SAT can stall on such near ties, so this asks only that whatever is said by the limit is true. */
    @ParameterizedTest
    @CsvSource({"AUTO, false", "AUTO, true", "DIRECT, false", "DIRECT, true"})
    void boundsHoldWhereMillisecondsDecideBetweenHours(Method method, boolean withFreeTasks) {
        Options brief = Options.defaults().withMethod(method).withTimeLimit(Duration.ofMillis(300));
        int proven = 0;
        for (long seed : Seeds.first(80)) {
            Line line = withFreeTasks
                    ? RandomFreeLines.longAndFine(seed, RandomFreeLines.TINY)
                    : RandomLines.longAndFine(seed, RandomLines.TINY);
            OptionalLong expected = new ExhaustiveLine(line).cycleTime();
            // Where there is no plan, only a plan would be false, and the checker lets none out.
            if (expected.isPresent()) {
                Result result = Masa.solve(line, brief);
                assertThat(result.status()).as("seed %d", seed).isNotEqualTo(Status.INFEASIBLE);
                assertThat(result.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(expected.getAsLong());
                proven += result.status() == Status.OPTIMAL ? 1 : 0;
            }
        }
        assertThat(proven).isPositive();
    }

    @Test
    void autoProvesTheOptimumWhereMillisecondsDecideBetweenHours() {
        for (long seed : Seeds.first(260)) {
            Line line = RandomLines.longAndFine(seed, RandomLines.TINY);
            assertThat(proven(line, Method.AUTO)).as("seed %d", seed).isEqualTo(new ExhaustiveLine(line).cycleTime());
        }
    }

    @Test
    void autoAgreesWithDirectOnMidSizedLines() {
        long[] seeds = Seeds.first(200);
        assertThat(agreedPlans(seeds, seed -> RandomLines.line(seed, RandomLines.MEDIUM)))
                .isBetween(seeds.length / 3, seeds.length - 10);
    }

    @Test
    void autoAgreesWithDirectOnMidSizedLinesWithFreeTasks() {
        long[] seeds = Seeds.first(60);
        assertThat(agreedPlans(seeds, seed -> RandomFreeLines.line(seed, RandomFreeLines.MEDIUM)))
                .isBetween(seeds.length / 3, seeds.length - 1);
    }

    /** Returns how many of the lines have a plan. */
    private static int agreedPlans(long[] seeds, LongFunction<Line> lines) {
        int feasible = 0;
        for (long seed : seeds) {
            Line line = lines.apply(seed);
            OptionalLong expected = proven(line, Method.DIRECT);
            assertThat(proven(line, Method.AUTO)).as("seed %d", seed).isEqualTo(expected);
            feasible += expected.isPresent() ? 1 : 0;
        }
        return feasible;
    }

    @Test
    void staffingAgreesWithExhaustiveSearch() {
        Set<Status> outcomes = EnumSet.noneOf(Status.class);
        for (long seed : Seeds.first(200)) {
            Line line = RandomLines.line(seed, RandomLines.TINY);
            ExhaustiveLine exhaustive = new ExhaustiveLine(line);
            long takt = Math.max(0, exhaustive.cycleTime().orElse(9000) + (seed % 6 - 1) * 1100);
            Staffing staffing = Masa.staff(line, takt, PATIENT);
            Optional<BigDecimal> expected = exhaustive.cheapest(takt);
            outcomes.add(staffing.status());
            assertThat(staffing.status())
                    .as("seed %d", seed)
                    .isEqualTo(expected.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            if (expected.isPresent()) {
                assertThat(staffing.cost())
                        .as("seed %d", seed)
                        .isEqualByComparingTo(expected.get())
                        .isEqualTo(staffing.costBound());
                assertThat(staffing.plan().orElseThrow().cycleTime()).isLessThanOrEqualTo(takt);
            } else {
                assertThat(staffing.fastest().orElseThrow().plan().stream()
                                .mapToLong(Plan::cycleTime)
                                .findFirst())
                        .as("seed %d", seed)
                        .isEqualTo(exhaustive.cycleTime());
            }
        }
        assertThat(outcomes).containsExactly(Status.OPTIMAL, Status.INFEASIBLE);
    }

    @Test
    void whatIfAgreesWithExhaustiveSearch() {
        for (long seed : Seeds.first(100)) {
            Line line = RandomLines.line(seed, RandomLines.TINY);
            ExhaustiveLine exhaustive = new ExhaustiveLine(line);
            WhatIf whatIf = Masa.whatIf(line, PATIENT);
            assertThat(whatIf.variants())
                    .hasSize(line.types().stream()
                            .mapToInt(type -> type.count() == 0 ? 1 : 2)
                            .sum());
            for (WhatIf.Variant variant : whatIf.variants()) {
                OptionalLong expected = exhaustive.cycleTime(
                        new ExhaustiveLine(line.withCount(variant.type(), variant.count())).counts());
                assertThat(variant.cycleTime()).as("seed %d, %s", seed, variant).isEqualTo(expected);
                assertThat(variant.status()).isEqualTo(expected.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            }
        }
    }
}
