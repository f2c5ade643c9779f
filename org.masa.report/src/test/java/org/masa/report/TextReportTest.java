package org.masa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.report.Samples.LINE;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.masa.solver.Status;

class TextReportTest {
    @Test
    void givesTheHeadlineTheCrewsAndEachAgentsTasks() {
        assertThat(Report.of(LINE, Samples.OPTIMAL).text()).isEqualTo("""
                Demo: Cycle time 20 min, optimal

                Cycle time       20 min (3 products per hour)
                Lower bound      20 min (optimal: no plan is faster)
                Takt             18 min (missed by 2 min)
                Bottleneck       Paint
                Spare agents     1 Fitter
                Line efficiency  35.8% (21.5 min of work for 3 agents)
                Idle time        38.5 min (of all agents in a cycle)
                Smoothness       6.02 min (0 means even loads)
                Search           method auto, 0.41 s

                What limits it (proven): A chain of tasks in Paint
                  Task times and timing rules alone add up to 20 min along prime -> coat. More agents would not
                  help.

                Workplace  Makespan  Crew
                Drilling   11.5 min  1 Robot, 1 Fitter
                Paint        20 min  1 Fitter           <- bottleneck

                Drilling (times in min, * = critical chain)
                           Start   End  Slack  Why then
                  Robot-1, busy 30%
                  * drill      4    10    8.5  follows load
                  Fitter-1, busy 27%
                  * load       0     4    8.5  starts with the cycle
                  * wipe      10  11.5    8.5  waits for drill, which is too near

                Paint (times in min, * = critical chain)
                           Start  End  Slack  Why then
                  Fitter-2, busy 50%
                  * prime      0    5      0  starts with the cycle
                  * coat      15   20      0  follows prime after a wait of 10 min
                """);
    }

    @Test
    void neverRoundsAGapToNothing() {
        assertThat(Report.of(LINE, Samples.result(Samples.PLAN, 20 * Samples.MINUTE - 1))
                        .text())
                .contains("feasible: the best plan is at most 0.1% faster");
    }

    @Test
    void quotesAConflictWithItsLinesAndSaysWhenItMayNotBeMinimal() {
        assertThat(Report.of(LINE, Samples.infeasible(true)).text())
                .contains("no plan exists", "line 3:   agent Robot count 0", "line 12:  order a -> b")
                .doesNotContain("minimal");
        assertThat(Report.of(LINE, Samples.infeasible(false)).text()).contains("may not be minimal");
    }

    @Test
    void claimsNothingWhenNothingIsKnown() {
        assertThat(Report.of(LINE, Samples.UNKNOWN).text())
                .contains("none ruled out", "0.025 min", "stopped on request");
    }

    @Test
    void givesAStaffingsCostOrWhatCanBeReached() {
        assertThat(Report.of(LINE, Samples.STAFFED).text())
                .contains("Cost 92 for a takt of 25 min, feasible", "at most 12.5% cheaper", "met with 5 min to spare")
                .doesNotContain("What limits it", "Lower bound");
        assertThat(Report.of(LINE, Samples.unstaffable(Status.INFEASIBLE, Samples.OPTIMAL))
                        .text())
                .contains("The takt of 18 min cannot be met", "20 min (the shortest with all agents)");
    }

    @Test
    void marksWhichWhatIfFiguresAreProven() {
        assertThat(Report.of(LINE, Samples.WHAT_IF).text()).endsWith("""
                Type    Change     Count      Cycle time  Effect        Certainty
                Robot   one fewer      0  no plan exists                proven
                Robot   one more       2          20 min  the same      proven
                Fitter  one fewer      2          22 min  2 min longer  not proven; at least 20 min
                Fitter  one more       4   no plan found                not proven; at least 20 min
                """);
    }

    @Test
    void keepsNamesFromActingOnATerminal() {
        assertThat(Samples.named("a\033[2Jb", 1).text()).doesNotContain("\033").contains("a\\u001B[2Jb");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void noFormatDependsOnTheLocale(Format format) {
        List<String> expected =
                Samples.everyKindOfAnswer().map(report -> report.render(format)).toList();
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(Samples.everyKindOfAnswer().map(report -> report.render(format)))
                        .isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
