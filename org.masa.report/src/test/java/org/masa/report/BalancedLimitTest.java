package org.masa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.masa.report.internal.Answer;
import org.masa.report.internal.LimitWording;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Origin;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.WorkplacePlan;

/** The words for what limits a plan with free tasks: two workplaces, of which each has one fitter at work. */
class BalancedLimitTest {
    private static final Rule CHAIN = new Rule.Order(
            List.of(List.of("t0"), List.of("t1"), List.of("t2"), List.of("t3")), 0, OptionalLong.empty(), Origin.NONE);

    /** The first two tasks go to the first workplace, and the others to the second. */
    private static LimitWording limit(int fitters, int mostInCrew, List<Rule> rules, int... seconds) {
        LineBuilder builder = new LineBuilder("Test");
        builder.agent("Fitter", fitters);
        List<Task> tasks = new ArrayList<>();
        List<WorkplacePlan> workplaces = new ArrayList<>();
        for (int workplace = 1; workplace <= 2; workplace++) {
            builder.workplace("W" + workplace).crew(0, mostInCrew);
            List<PlannedTask> planned = new ArrayList<>();
            for (long start = 0; tasks.size() < Math.min(seconds.length, 2 * workplace); ) {
                long time = 1000L * seconds[tasks.size()];
                String name = "t" + tasks.size();
                tasks.add(new Task(name, Optional.empty(), List.of(new Skill("Fitter", time, time, time))));
                planned.add(new PlannedTask(name, "Fitter", "Fitter-" + workplace, start, start + time, 0));
                start += time;
            }
            workplaces.add(new WorkplacePlan("W" + workplace, Map.of("Fitter", 1), planned));
        }
        Line line = builder.build().withFreeWork(tasks, rules, List.of());
        return LimitWording.of(
                        new Answer(line, Samples.result(new Plan(workplaces), 0), Optional.empty(), Optional.empty()))
                .orElseThrow();
    }

    @Test
    void theLongestTask() {
        LimitWording limit = limit(2, 1, List.of(), 2, 3, 9);
        assertThat(limit.kind()).isEqualTo("chain");
        assertThat(limit.text()).isEqualTo("In no plan can t2 end before 9 s. More agents would not help.");
    }

    @Test
    void allWorkOverTheAgentsOrOverTheCrews() {
        assertThat(limit(2, 5, List.of(), 4, 6, 5, 5).text())
                .endsWith("needs at least 3 agents of type Fitter for 20 s of work, but the line has 2.");
        LimitWording limit = limit(5, 1, List.of(), 4, 6, 5, 5);
        assertThat(limit.kind()).isEqualTo("shortage");
        assertThat(limit.text()).endsWith("but the crew limits of all workplaces allow 2.");
    }

    @Test
    void aChainThroughAllWorkplaces() {
        assertThat(limit(5, 5, List.of(CHAIN), 4, 6, 5, 5).text())
                .contains("t0 -> t1 -> t2 -> t3 needs at least 4 workplaces, but the line has 2");
    }

    @Test
    void aRemedyThatTheNextWorkplaceAllButCancelsIsNotNamed() {
        LimitWording limit = limit(2, 1, List.of(), 60, 44, 50, 50);
        assertThat(limit.text()).contains("t0 -> t1", "what-if").doesNotContain("100 s");
    }

    @Test
    void tasksThatOnlyShareAnAgentAreALoadAndNoChain() {
        LimitWording limit = limit(2, 1, List.of(), 60, 44, 50, 50);
        assertThat(limit.title()).isEqualTo("A full load in W1");
        assertThat(limit.text()).startsWith("In this plan, Fitter-1 is busy for the whole cycle: t0 -> t1.");
    }

    @Test
    void whatHoldsOnlyForThisAssignmentIsNoProof() {
        LimitWording limit = limit(2, 1, List.of(), 5, 5, 1, 1);
        assertThat(limit.proven()).isFalse();
        assertThat(limit.text()).startsWith("In this plan").endsWith("with every task in the same workplace.");
    }
}
