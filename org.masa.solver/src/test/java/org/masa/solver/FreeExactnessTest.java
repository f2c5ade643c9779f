package org.masa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Statements;
import org.masa.solver.testing.ExhaustiveLine;
import org.masa.solver.testing.RandomFreeLines;
import org.masa.solver.testing.Seeds;

/** As {@link ExactnessTest}, for lines with free tasks, teams and tools. */
class FreeExactnessTest {
    private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(2));

    private record Case(Line line, ExhaustiveLine exhaustive, OptionalLong cycleTime) {
        static Case of(Line line) {
            ExhaustiveLine exhaustive = new ExhaustiveLine(line);
            return new Case(line, exhaustive, exhaustive.cycleTime());
        }
    }

    private static final List<Case> TINY = cases(RandomFreeLines.TINY, 250);
    private static final List<Case> SMALL = cases(RandomFreeLines.SMALL, 50);
    private static final List<Case> FIXED = cases(RandomFreeLines.FIXED, 80);

    private static List<Case> cases(RandomFreeLines.Shape shape, int count) {
        return Arrays.stream(Seeds.first(count))
                .mapToObj(seed -> Case.of(RandomFreeLines.line(seed, shape)))
                .toList();
    }

    private static List<Case> all() {
        return Stream.of(TINY, SMALL, FIXED).flatMap(List::stream).toList();
    }

    private static OptionalLong cycleTime(Result result) {
        return result.plan().stream().mapToLong(Plan::cycleTime).findFirst();
    }

    @Test
    void manyLinesHaveAPlanAndSomeHaveNone() {
        for (List<Case> cases : List.of(TINY, SMALL, FIXED)) {
            assertThat(cases.stream().filter(one -> one.cycleTime().isPresent()).count())
                    .isBetween(cases.size() / 3L, cases.size() * 19L / 20);
        }
    }

    @Test
    void theLinesThatHaveAPlanUseEveryConstruct() {
        List<Line> lines = all().stream()
                .filter(one -> one.cycleTime().isPresent())
                .map(Case::line)
                .toList();

        assertThat(lines).anyMatch(line -> line.maxMoves().isPresent());
        assertThat(lines).anyMatch(line -> line.rows().size() > 1);
        assertThat(lines)
                .flatMap(Line::types)
                .anyMatch(type -> type.isTool() && type.keepOut().isPresent());
        assertThat(lines)
                .filteredOn(line -> !line.freeTasks().isEmpty())
                .flatMap(Line::workplaces)
                .anyMatch(workplace -> workplace.cost().signum() > 0)
                .anyMatch(workplace -> workplace.clearance().isPresent())
                .anyMatch(workplace -> !workplace.rules().isEmpty());
        assertThat(lines)
                .flatMap(Line::freeTasks)
                .anyMatch(task -> task.on().isPresent() && task.now().isPresent())
                .flatMap(Task::skills)
                .anyMatch(skill -> skill.isTeam() && skill.longest() == 0)
                .anyMatch(skill -> skill.team().members().containsValue(2))
                .anyMatch(skill -> skill.team().members().size() > 1 && skill.shortest() < skill.longest());
        assertThat(lines)
                .flatMap(Line::rules)
                .anyMatch(rule ->
                        rule instanceof Rule.Order order && order.maxWait().isPresent())
                .anyMatch(rule -> rule instanceof Rule.Order order
                        && order.stages().stream().allMatch(stage -> stage.size() > 1));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DIRECT"})
    void solvingAgreesWithExhaustiveSearch(Method method) {
        for (Case one : all()) {
            assertThat(ExactnessTest.proven(one.line(), method))
                    .as("%s", one.line())
                    .isEqualTo(one.cycleTime());
        }
    }

    /** An arrow needs nine tasks to get a gate, which is more than exhaustive search can take. */
    @Test
    void anArrowThroughAGateMeansTheSameAsItsPairs() {
        int planned = 0;
        for (long seed : Seeds.first(24)) {
            Line line = RandomFreeLines.line(seed, new RandomFreeLines.Shape(3, 9, 9, 0, 2, 0));
            List<String> names = line.freeTasks().stream().map(Task::name).toList();
            List<String> sources = names.subList(0, 4);
            List<String> targets = names.subList(4, 9);
            long minWait = seed % 4 == 1 ? 1000 : 0;
            OptionalLong maxWait = seed % 4 == 3 ? OptionalLong.of(30_000) : OptionalLong.empty();
            List<Rule> arrow = new ArrayList<>(line.rules());
            List<Rule> pairs = new ArrayList<>(line.rules());
            arrow.add(new Rule.Order(List.of(sources, targets), minWait, maxWait, Origin.NONE));
            sources.forEach(source ->
                    pairs.add(new Rule.Order(List.of(List.of(source), targets), minWait, maxWait, Origin.NONE)));
            Line gated = line.withFreeWork(line.freeTasks(), arrow, line.assignmentRules());
            Line spelled = line.withFreeWork(line.freeTasks(), pairs, line.assignmentRules());
            OptionalLong expected = ExactnessTest.proven(spelled, Method.DIRECT);

            assertThat(new BalanceModel(gated, Statements.ALL).activityCount()).isGreaterThan(names.size());
            for (Method method : List.of(Method.AUTO, Method.DIRECT)) {
                assertThat(ExactnessTest.proven(gated, method))
                        .as("%s, seed %d", method, seed)
                        .isEqualTo(expected);
            }
            planned += expected.isPresent() ? 1 : 0;
        }
        assertThat(planned).isGreaterThan(5);
    }

    @Test
    void staffingAgreesWithExhaustiveSearch() {
        int number = 0;
        for (Case one : all()) {
            long takt = one.cycleTime().orElse(9000) * (2 + number++ % 4) / 2;
            Optional<BigDecimal> expected = one.exhaustive().cheapest(takt);

            Staffing staffing = Masa.staff(one.line(), takt, PATIENT);

            assertThat(staffing.status())
                    .as("takt %d, %s", takt, one.line())
                    .isEqualTo(expected.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            if (expected.isPresent()) {
                assertThat(staffing.cost())
                        .as("takt %d, %s", takt, one.line())
                        .isEqualByComparingTo(expected.get())
                        .isEqualByComparingTo(staffing.costBound());
                assertThat(staffing.plan().orElseThrow().cycleTime()).isLessThanOrEqualTo(takt);
                assertThat(staffing.needs()).isEmpty();
            }
        }
    }

    @Test
    void whatATooShortTaktNeedsMeetsItAndIsLeastWhereItSaysSo() {
        List<Staffing.Need> seen = new ArrayList<>();
        for (Case one : Stream.concat(TINY.stream(), FIXED.stream()).toList()) {
            long takt = one.cycleTime().orElse(9000) - 1;
            if (takt < 0) {
                continue;
            }

            Staffing staffing = Masa.staff(one.line(), takt, PATIENT);

            assertThat(staffing.status()).as("takt %d, %s", takt, one.line()).isEqualTo(Status.INFEASIBLE);
            assertThat(cycleTime(staffing.fastest().orElseThrow())).isEqualTo(one.cycleTime());
            checkNeeds(one.line(), takt, staffing.needs());
            seen.addAll(staffing.needs());
        }
        assertThat(seen)
                .anyMatch(need -> need.isRow() && need.isLeast())
                .anyMatch(need -> !need.isRow() && need.isLeast());
    }

    private static void checkNeeds(Line line, long takt, List<Staffing.Need> needs) {
        Line grown = line;
        for (Staffing.Need need : needs) {
            grown = grown.withCount(need.name(), need.count());
        }
        assertThat(needs.isEmpty() || meets(grown, takt))
                .as("%s for takt %d, %s", needs, takt, line)
                .isTrue();
        for (Staffing.Need need : needs) {
            int had = countOf(line, need);
            assertThat(need.count()).isGreaterThan(had);
            for (int fewer = had; need.isLeast() && fewer < need.count(); fewer++) {
                assertThat(meets(grown.withCount(need.name(), fewer), takt))
                        .as("%d in place of %s for takt %d, %s", fewer, need, takt, line)
                        .isFalse();
            }
        }
    }

    private static int countOf(Line line, Staffing.Need need) {
        return need.isRow()
                ? line.rows().stream()
                        .filter(row -> row.name().equals(need.name()))
                        .mapToInt(Row::count)
                        .sum()
                : line.types().stream()
                        .filter(type -> type.name().equals(need.name()))
                        .mapToInt(AgentType::count)
                        .sum();
    }

    private static boolean meets(Line line, long takt) {
        return new ExhaustiveLine(line).cheapest(takt).isPresent();
    }

    @Test
    void whatIfAgreesWithExhaustiveSearch() {
        for (Case one : TINY.subList(0, TINY.size() / 3)) {
            Line line = one.line();
            boolean hasNow =
                    line.freeTasks().stream().anyMatch(task -> task.now().isPresent());

            WhatIf whatIf = Masa.whatIf(line, PATIENT);

            assertThat(cycleTime(whatIf.base())).isEqualTo(one.cycleTime());
            assertThat(whatIf.variants())
                    .hasSize(line.types().stream()
                            .mapToInt(type -> type.count() == 0 ? 1 : 2)
                            .sum());
            assertThat(whatIf.rows())
                    .hasSize(line.rows().stream()
                            .mapToInt(row -> row.count() == 1 ? 1 : 2)
                            .sum());
            assertThat(whatIf.moves())
                    .map(WhatIf.Variant::count)
                    .isEqualTo(hasNow ? List.of(0, 1, 2, 3, 5, 10) : List.of());
            whatIf.variants().forEach(variant -> check(variant, line.withCount(variant.type(), variant.count())));
            whatIf.rows().forEach(variant -> check(variant, line.withRowLength(variant.type(), variant.count())));
            whatIf.moves().forEach(variant -> check(variant, line.withMaxMoves(variant.count())));
        }
    }

    private static void check(WhatIf.Variant variant, Line changed) {
        OptionalLong expected = new ExhaustiveLine(changed).cycleTime();
        assertThat(variant.cycleTime()).as("%s of %s", variant, changed).isEqualTo(expected);
        assertThat(variant.status()).isEqualTo(expected.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(variant.lowerBound()).isEqualTo(expected.orElse(0));
    }
}
