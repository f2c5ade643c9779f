package org.masa.solver.internal.analysis;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.check.PlannedLine;

class WorkplaceAnalysisTest {
    @Test
    void aHeldTaskCannotStartEarlierAndTheChainLeadsToTheMakespan() {
        Set<Cause> seen = new HashSet<>();
        for (int seed = 0; seed < 1_000; seed++) {
            PlannedLine planned = PlannedLine.random(seed);
            WorkplaceAnalysis analysis = WorkplaceAnalysis.of(
                    planned.line(),
                    planned.workplace(),
                    planned.plan().workplaces().get(0));
            for (Map.Entry<String, Hold> held : analysis.holds().entrySet()) {
                List<PlannedTask> tasks = new ArrayList<>(planned.tasks());
                int number = PlannedLine.numberOf(held.getKey());
                tasks.set(number, PlannedLine.shifted(tasks.get(number), -1));
                assertThat(planned.with(tasks).isValid())
                        .as("seed %d, %s", seed, held)
                        .isFalse();
                seen.add(held.getValue().cause());
            }
            List<String> chain = analysis.criticalChain();
            assertThat(planned.tasks()
                            .get(PlannedLine.numberOf(chain.get(chain.size() - 1)))
                            .end())
                    .isEqualTo(planned.plan().cycleTime());
            for (int step = 1; step < chain.size(); step++) {
                assertThat(analysis.holds().get(chain.get(step)).task()).contains(chain.get(step - 1));
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Cause.values());
    }

    @Test
    void holdsAndSlackFollowEveryMemberOfATeam() {
        LineBuilder builder = new LineBuilder("Test");
        builder.agent("A", 2);
        builder.agent("B", 1);
        WorkplaceBuilder cell = builder.workplace("W");
        cell.task("short").takes("A", ofMillis(2));
        cell.task("long").takes("B", ofMillis(7));
        cell.task("after").takes("A", ofMillis(1));
        Task lift = new Task(
                "lift",
                Optional.empty(),
                List.of(
                        new Skill(Team.of(2, "A").plus("B"), 3, 3, 3),
                        new Skill(Team.of("A").plus("B"), 9, 9, 9)));
        Line line = builder.build().withFreeWork(List.of(lift), List.of(), List.of());
        List<PlannedTask.Member> team = List.of(
                new PlannedTask.Member("A", "A-1"),
                new PlannedTask.Member("B", "B-1"),
                new PlannedTask.Member("A", "A-2"));
        WorkplacePlan planned = new WorkplacePlan(
                "W",
                Map.of("A", 2, "B", 1),
                List.of(
                        new PlannedTask("short", "A", "A-2", 0, 2, 0),
                        new PlannedTask("long", "B", "B-1", 0, 7, 0),
                        new PlannedTask("lift", team, 7, 10, 0),
                        new PlannedTask("after", "A", "A-2", 10, 11, 0)));
        Plan plan = new Plan(List.of(planned));
        Line fixed = line.withAssignment(plan);

        assertThat(WorkplaceAnalysis.of(fixed, fixed.workplaces().get(0), planned)
                        .criticalChain())
                .containsExactly("long", "lift", "after");
        assertThat(Slack.of(line, plan).get("W")).isEqualTo(Map.of("short", 5L, "long", 0L, "lift", 0L, "after", 0L));
    }

    @Test
    void aFixedWaitIsFollowedBackToWhatReallyHoldsIt() {
        LineBuilder builder = new LineBuilder("Test");
        builder.agent("A", 2);
        WorkplaceBuilder cell = builder.workplace("W");
        cell.task("prepare").takes("A", ofMillis(10));
        cell.task("mix").takes("A", ofMillis(2));
        cell.task("coat").takes("A", ofMillis(5));
        cell.order("mix").then("coat").waiting(ofMillis(3), ofMillis(3));
        Line line = builder.build();
        WorkplacePlan plan = new WorkplacePlan(
                "W",
                Map.of("A", 2),
                List.of(
                        new PlannedTask("prepare", "A", "A-1", 0, 10, 0),
                        new PlannedTask("mix", "A", "A-2", 5, 7, 0),
                        new PlannedTask("coat", "A", "A-1", 10, 15, 0)));

        WorkplaceAnalysis analysis =
                WorkplaceAnalysis.of(line, line.workplaces().get(0), plan);

        assertThat(analysis.criticalChain()).containsExactly("prepare", "coat");
        assertThat(analysis.holds().get("coat").cause()).isEqualTo(Cause.AGENT);
        assertThat(analysis.holds().get("mix").cause()).isEqualTo(Cause.LONGEST_WAIT);
        assertThat(analysis.waits()).isEqualTo(Map.of("coat", new WorkplaceAnalysis.Wait(7, 10)));
    }
}
