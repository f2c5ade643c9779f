package org.masa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.testing.NaiveLine;
import org.masa.solver.testing.RandomFreeLines;
import org.masa.solver.testing.RandomLines;
import org.masa.solver.testing.Seeds;

/** The complete methods and the exhaustive oracle against trying every agent at every second. */
class NaiveOracleTest {
    private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(2));

    /** A method that finds a longer optimum fails the test, so this assumes nothing about the lines. */
    private static final long LONGEST_CYCLE = 14_000;

    private record Case(Line line, NaiveLine naive) {}

    private static final List<Case> CASES = Stream.concat(
                    Arrays.stream(Seeds.first(300)).mapToObj(RandomLines::inFewSeconds),
                    Arrays.stream(Seeds.first(160)).mapToObj(RandomFreeLines::inFewSeconds))
            .map(line -> new Case(line, new NaiveLine(line, LONGEST_CYCLE)))
            .toList();

    @Test
    void someLinesHaveAPlanAndSomeHaveNone() {
        assertThat(CASES)
                .filteredOn(one -> one.naive().cycleTime().isPresent())
                .hasSizeBetween(CASES.size() / 2, CASES.size() * 9 / 10);
    }

    /** Else a new kind would compile, and no oracle would ever see it. */
    @Test
    void theLinesHaveEveryKindOfRule() {
        assertThat(CASES)
                .flatMap(one -> one.line().workplaces())
                .flatMap(Workplace::rules)
                .<Class<?>>map(Rule::getClass)
                .contains(Rule.class.getPermittedSubclasses());
        assertThat(CASES)
                .flatMap(one -> one.line().rules())
                .<Class<?>>map(Rule::getClass)
                .contains(Rule.class.getPermittedSubclasses());
        assertThat(CASES)
                .flatMap(one -> one.line().assignmentRules())
                .<Class<?>>map(AssignmentRule::getClass)
                .contains(AssignmentRule.class.getPermittedSubclasses());
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DIRECT"})
    void solvingAgrees(Method method) {
        for (Case one : CASES) {
            OptionalLong expected = one.naive().cycleTime();

            Result result = Masa.solve(one.line(), PATIENT.withMethod(method));

            assertThat(result.status())
                    .as(one.line().name())
                    .isEqualTo(expected.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            assertThat(result.plan().stream().mapToLong(Plan::cycleTime).findFirst())
                    .as(one.line().name())
                    .isEqualTo(expected);
        }
    }

    @Test
    void staffingAgrees() {
        for (Case one : CASES) {
            for (long takt : takts(one)) {
                Optional<BigDecimal> expected = one.naive().cheapest(takt);

                Staffing staffing = Masa.staff(one.line(), takt, PATIENT);

                assertThat(staffing.status())
                        .as("%s, takt %d", one.line().name(), takt)
                        .isEqualTo(expected.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
                assertThat(staffing.cost())
                        .as("%s, takt %d", one.line().name(), takt)
                        .isEqualByComparingTo(expected.orElse(BigDecimal.ZERO));
            }
        }
    }

    @Test
    void theExhaustiveOracleAgrees() {
        for (Case one : CASES) {
            ExhaustiveLine exhaustive = new ExhaustiveLine(one.line());

            assertThat(exhaustive.cycleTime())
                    .as(one.line().name())
                    .isEqualTo(one.naive().cycleTime());
            for (long takt : takts(one)) {
                assertThat(exhaustive.cheapest(takt).map(BigDecimal::stripTrailingZeros))
                        .as("%s, takt %d", one.line().name(), takt)
                        .isEqualTo(one.naive().cheapest(takt).map(BigDecimal::stripTrailingZeros));
            }
        }
    }

    /** Just too short, just enough, and with room to save agents. */
    private static long[] takts(Case one) {
        long best = one.naive().cycleTime().orElse(5_000);
        return new long[] {Math.max(0, best - 1), best, Math.min(LONGEST_CYCLE, best + 2_500)};
    }
}
