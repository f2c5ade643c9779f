package org.masa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masa.solver.AgentType;
import org.masa.solver.AssignmentRule;
import org.masa.solver.CrewLimit;
import org.masa.solver.Ending;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Origin;
import org.masa.solver.Row;
import org.masa.solver.Skill;
import org.masa.solver.Staffing;
import org.masa.solver.Staffing.Need;
import org.masa.solver.Status;
import org.masa.solver.Task;
import org.masa.solver.Unit;
import org.masa.solver.WhatIf;
import org.masa.solver.Workplace;

/** The text for lines with free tasks, teams and tools. */
class BalancedTextTest {
    @Test
    void countsEachMemberOfATeamAsLabourButNoTool() {
        // The agents work 10, 8 and 5 s, and the oven 3 s.
        assertThat(Stool.SOLVED.text()).contains("""
                Spare agents        1 Fitter (spare tools: 1 Oven)
                Line efficiency     76.6% (23 s of work for 3 agents)
                Idle time           7 s (of all agents in a cycle)
                Smoothness          5.39 s (0 means even loads)
                Workplaces used     2 of 4
                Least for the takt  2 workplaces (and 3 agents; more may be needed)
                Moves               2
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            30 | 1 workplace (and 2 agents;
            9  | 3 workplaces (and 3 agents;
            6  | 4 workplaces (and 4 agents;
            5  | out of reach (frame takes longer)
            """)
    void givesTheLeastForATakt(long takt, String least) {
        assertThat(Stool.report(Stool.line(takt, Stool.TASKS, Stool.LINE.rules()))
                        .text())
                .contains("Least for the takt  " + least);
    }

    @Test
    void givesEmptyWorkplacesOneLineThenTodaysLoadsAndTheMoves() {
        assertThat(Stool.SOLVED.text()).containsOnlyOnce("S-3").contains("""
                Empty: S-3 and S-4

                Work in  Today  Planned  Change
                S-1       20 s     10 s   -10 s
                S-2        1 s     13 s   +12 s
                S-5        2 s      0 s    -2 s
                  Today's work counts a task without 'now' where it is planned.

                Move  From  To
                glue  S-1   S-2
                pack  S-5   S-2
                """);
    }

    @Test
    void saysThatTodaysTimesMayDiffer() {
        List<Task> tasks = new ArrayList<>(Stool.TASKS);
        tasks.set(0, new Task("frame", Optional.empty(), List.of(new Skill("Fitter", 6000, 9000, 6000))));
        Report report = Stool.report(Stool.line(10, tasks, Stool.LINE.rules()));
        assertThat(List.of(report.text(), report.html())).allMatch(page -> page.contains("at its planned time"));
    }

    @Test
    void separateTasksEachNeedAWorkplace() {
        Line line = Stool.line(30, Stool.TASKS, List.of())
                .withFreeWork(
                        Stool.TASKS,
                        List.of(),
                        List.of(new AssignmentRule.Separate(List.of("frame", "glue"), Origin.NONE)));
        assertThat(Stool.report(line).text()).contains("Least for the takt  2 workplaces");
    }

    @Test
    void namesTheTaskThatPutsATaktOutOfReach() {
        Line line = Stool.line(5, Stool.TASKS, Stool.LINE.rules());
        Staffing staffing = new Staffing(
                Status.INFEASIBLE,
                5000,
                Optional.empty(),
                BigDecimal.ZERO,
                BigDecimal.ZERO,
                Optional.of(Samples.result(Stool.PLAN, 0)),
                Ending.FINISHED,
                Samples.SOLVE_TIME);
        assertThat(Report.of(line, staffing).text()).contains("cannot be met", "out of reach (frame takes longer)");
    }

    @Test
    void aBoundUnderALimitOnMovesSaysSo() {
        Report report = Report.of(Stool.LINE.withMaxMoves(2), Samples.result(Stool.PLAN, Stool.PLAN.cycleTime()));
        assertThat(report.text()).contains("optimal: no plan is faster with at most 2 moves");
    }

    @Test
    void listsATeamsTaskWithEachMemberAndToolsLast() {
        assertThat(Stool.SOLVED.text())
                .containsSubsequence(
                        "Fitter-2, busy 80%",
                        "glue",
                        "with Robot-1",
                        "Robot-1, busy 50%",
                        "glue",
                        "with Fitter-2",
                        "Oven-1 (tool), busy 30%");
    }

    @Test
    void aStaffingPaysForWorkplacesAndIsMeasuredAgainstItsTakt() {
        assertThat(MovedTeam.STAFFED.text())
                .contains(
                        "23 (2 Fitter, 1 Hoist, 2 workplaces)", "66.6% (8 s of work", "4 s (of all agents in a takt)");
    }

    @Test
    void callsACountNeededOnlyWhereThatIsProven() {
        assertThat(needing(new Need("S", true, 5, true)))
                .contains("The takt needs 5 S workplaces, and the line has 4.");
        assertThat(needing(new Need("Oven", false, 3, false)))
                .contains("The takt is met with 3 Oven tools, and the line has 2. Fewer may do.");
        assertThat(needing(new Need("Fitter", false, 4, true), new Need("S", true, 5, false)))
                .containsIgnoringWhitespaces("""
                        The takt is met with 4 Fitter agents (the line has 3) and 5 S workplaces (the line has 4).
                        Fewer Fitter agents would not do, unless another count rose. Fewer S workplaces may do.""");
    }

    private static String needing(Need... needs) {
        return Report.of(
                        Stool.LINE,
                        Samples.unstaffable(Status.INFEASIBLE, Samples.result(Stool.PLAN, 0))
                                .withNeeds(List.of(needs)))
                .text();
    }

    @Test
    void variesRowsAndSetsMovesAgainstNone() {
        WhatIf whatIf = new WhatIf(Samples.result(Stool.PLAN, 0), List.of(), Ending.FINISHED, Samples.SOLVE_TIME)
                .withRowsAndMoves(
                        List.of(proven("S", 3, 10), proven("S", 5, 9)),
                        List.of(proven("moves", 0, 15), proven("moves", 1, 12)));
        assertThat(Report.of(Stool.LINE, whatIf).text()).endsWith("""
                Type or row  Change               Count  Cycle time  Effect       Certainty
                S            one fewer workplace      3        10 s  the same     proven
                S            one more workplace       5         9 s  1 s shorter  proven

                Moves      Cycle time  Against no move  Certainty
                none             15 s                   proven
                at most 1        12 s  3 s shorter      proven
                """);
    }

    @Test
    void anEffectAgainstTheChangeCountsOnlyIfTheBoundsBearItOut() {
        WhatIf.Variant slower = new WhatIf.Variant("S", 5, Status.FEASIBLE, OptionalLong.of(11_000), 10_000);
        assertThat(withRows(proven("S", 3, 9), slower))
                .containsSubsequence("9 s  unclear", "11 s  unclear")
                .doesNotContain("masa what-if");
        assertThat(withRows(proven("S", 5, 11))).contains("1 s longer");
    }

    @Test
    void suggestsAnAgentWithAWorkplaceWhereNeitherHelpsAlone() {
        AgentType fitter = new AgentType("Fitter", 1, Optional.empty(), BigDecimal.ONE, Origin.NONE);
        List<CrewLimit> one = List.of(new CrewLimit(Optional.empty(), 0, 1, Origin.NONE));
        Line line = new Line(
                        "L",
                        Unit.SECONDS,
                        OptionalLong.empty(),
                        Optional.empty(),
                        List.of(
                                fitter,
                                new AgentType("Hoist", 1, Optional.empty(), BigDecimal.ONE, Origin.NONE).asTool()),
                        new Workplace("S", Optional.empty(), one, List.of(), List.of())
                                .repeated(new Row("S", 1, Origin.NONE)))
                .withFreeWork(List.of(Stool.task("a", 4), Stool.task("b", 5)), List.of(), List.of());
        WhatIf full = Masa.whatIf(line, Options.defaults());
        assertThat(Report.of(line, full).text()).contains("try both at once");
        WhatIf.Variant untried = new WhatIf.Variant("S", 2, Status.UNKNOWN, OptionalLong.empty(), 0);
        WhatIf cutShort = full.withRowsAndMoves(List.of(untried), List.of());
        assertThat(Report.of(line, cutShort).text()).doesNotContain("try both");
        Line roomy = line.withRowLength("S", 2);
        assertThat(Report.of(roomy, Masa.whatIf(roomy, Options.defaults())).text())
                .doesNotContain("try both");
    }

    private static String withRows(WhatIf.Variant... rows) {
        WhatIf whatIf = new WhatIf(Samples.result(Stool.PLAN, 0), List.of(), Ending.FINISHED, Samples.SOLVE_TIME);
        return Report.of(Stool.LINE, whatIf.withRowsAndMoves(List.of(rows), List.of()))
                .text();
    }

    private static WhatIf.Variant proven(String name, int count, long seconds) {
        return new WhatIf.Variant(name, count, Status.OPTIMAL, OptionalLong.of(seconds * 1000), seconds * 1000);
    }

    @Test
    void saysNothingOfToolsWhereNoneIsSpare() {
        assertThat(Stool.report(Stool.LINE.withCount("Oven", 1)).text()).contains("Spare agents        1 Fitter\n");
    }
}
