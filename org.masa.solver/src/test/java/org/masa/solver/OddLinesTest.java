package org.masa.solver;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.masa.solver.internal.Limits;

/** Valid lines at the edges of what a line may be. */
class OddLinesTest {
    private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(2));
    private static final Origin ORIGIN = new Origin(1, 0, 1, "statement");

    private static AgentType type(String name, int count, BigDecimal cost) {
        return new AgentType(name, count, Optional.empty(), cost, ORIGIN);
    }

    private static Task task(String name, Duration time) {
        long millis = time.toMillis();
        return new Task(name, Optional.empty(), List.of(new Skill("A", millis, millis, millis)));
    }

    private static Workplace workplace(String name, int leastCrew, List<Task> tasks, Rule... rules) {
        CrewLimit limit = new CrewLimit(Optional.empty(), leastCrew, Limits.COUNT, ORIGIN);
        return new Workplace(name, Optional.empty(), List.of(limit), tasks, List.of(rules));
    }

    private static Line line(List<AgentType> types, Workplace... workplaces) {
        return new Line("Odd", Unit.SECONDS, OptionalLong.empty(), Optional.empty(), types, List.of(workplaces));
    }

    private static Line line(int agents, Workplace... workplaces) {
        return line(List.of(type("A", agents, BigDecimal.ONE)), workplaces);
    }

    private static long cycleTime(Line line, Method method) {
        return Masa.solve(line, PATIENT.withMethod(method)).plan().orElseThrow().cycleTime();
    }

    @ParameterizedTest
    @EnumSource
    void noTypesAndNoTasks(Method method) {
        assertThat(cycleTime(line(List.of()), method)).isZero();
        assertThat(cycleTime(line(List.of(), workplace("W", 0, List.of())), method))
                .isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aCrewMinimumWithoutAnyType(Method method) {
        Result result = Masa.solve(line(List.of(), workplace("W", 1, List.of())), PATIENT.withMethod(method));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflict().orElseThrow().statements()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void tasksOfNoTimeStillNeedAnAgentInEachWorkplace(Method method) {
        List<Task> tasks = List.of(task("a", Duration.ZERO), task("b", Duration.ZERO));
        Line line = line(2, workplace("V", 0, tasks), workplace("W", 0, tasks));

        assertThat(cycleTime(line, method)).isZero();
        for (int count = 0; count < 2; count++) {
            Result result = Masa.solve(line.withCount("A", count), PATIENT.withMethod(method));
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMillionAgentsHeldByMinimumsAndTheLongestTimes(Method method) {
        List<Task> tasks =
                List.of(task("a", ofHours(1000)), task("b", ofHours(1000).minusMillis(1)));
        Line line = line(Limits.COUNT, workplace("V", Limits.COUNT - 1, tasks), workplace("W", 0, tasks));

        assertThat(cycleTime(line, method)).isEqualTo(2 * Limits.MILLIS - 1);
    }

    @Test
    void aMillionAgentsAtTheHighestCost() {
        List<AgentType> types = List.of(type("A", Limits.COUNT, Limits.COST), type("B", 5, new BigDecimal("0.001")));
        Line line = line(types, workplace("W", Limits.COUNT, List.of(task("a", ofSeconds(1)))));

        Staffing staffing = Masa.staff(line, 1000, PATIENT);

        assertThat(staffing.status()).isEqualTo(Status.OPTIMAL);
        assertThat(staffing.cost()).isEqualByComparingTo("999995000000000.005");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DIRECT"})
    void aWideArrowWithAnUpperWait(Method method) {
        List<String> names =
                IntStream.range(0, 10).mapToObj(index -> "t" + index).toList();
        List<Task> tasks = names.stream().map(name -> task(name, ofSeconds(1))).toList();
        Rule arrow =
                new Rule.Order(List.of(names.subList(0, 5), names.subList(5, 10)), 0, OptionalLong.of(2000), ORIGIN);
        Line line = line(3, workplace("W", 0, tasks, arrow));

        // Three agents need two rounds on each side, which leaves 2 s from the first end to the last start.
        assertThat(cycleTime(line, method)).isEqualTo(4000);
    }

    @Test
    void whatIfWithHundredsOfTypes() {
        List<AgentType> types = IntStream.range(0, 200)
                .mapToObj(index -> type(index == 0 ? "A" : "T" + index, 2, BigDecimal.ONE))
                .toList();
        Line line = line(types, workplace("W", 0, List.of(task("a", ofSeconds(1)), task("b", ofSeconds(1)))));

        List<WhatIf.Variant> variants = Masa.whatIf(line, PATIENT).variants();

        assertThat(variants).hasSize(400).allMatch(variant -> variant.status() == Status.OPTIMAL);
        assertThat(variants.get(0).cycleTime()).hasValue(2000);
        assertThat(variants.subList(1, 400)).allMatch(variant -> variant.lowerBound() == 1000);
    }
}
