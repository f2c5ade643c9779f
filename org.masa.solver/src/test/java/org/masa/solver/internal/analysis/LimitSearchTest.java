package org.masa.solver.internal.analysis;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Masa;
import org.masa.solver.Method;
import org.masa.solver.Options;
import org.masa.solver.Plan;
import org.masa.solver.PlannedTask;
import org.masa.solver.Result;
import org.masa.solver.Skill;
import org.masa.solver.Status;
import org.masa.solver.Task;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplaceBuilder;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.check.PlannedLine;

class LimitSearchTest {
    private final LineBuilder line = new LineBuilder("Test");
    private final WorkplaceBuilder cell = line.workplace("W");

    private static Plan best(Line line) {
        Result result =
                Masa.solve(line, Options.defaults().withMethod(Method.DIRECT).withThreads(1));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        return result.plan().orElseThrow();
    }

    private Limit limit() {
        return LimitSearch.find(line.build(), best(line.build())).orElseThrow();
    }

    private void twoTasksAtOneSpot(String type) {
        cell.task("a").at(0).takes(type, ofSeconds(4));
        cell.task("b").at(0).takes(type, ofSeconds(6));
    }

    @Test
    void provesAChain() {
        line.agent("A", 2);
        twoTasksAtOneSpot("A");
        cell.order("a").then("b").waiting(ofSeconds(3));
        assertThat(limit()).isEqualTo(new Limit.Chain("W", List.of("a", "b"), List.of()));
    }

    @Test
    void namesTheTypesThatAProofLeavesAside() {
        line.agent("Unbought", 0);
        line.agent("Barred", 1);
        line.agent("A", 2);
        cell.crew("Barred", 0, 0);
        cell.task("a").takes("A", ofSeconds(9)).takes("Unbought", ofSeconds(4)).takes("Barred", ofSeconds(5));
        assertThat(limit()).isEqualTo(new Limit.Chain("W", List.of("a"), List.of("Unbought", "Barred")));
    }

    @Test
    void leavesNoTypeAsideThatWouldBeSlower() {
        line.agent("Unbought", 0);
        line.agent("A", 2);
        cell.task("a").takes("A", ofSeconds(9)).takes("Unbought", ofSeconds(10));
        assertThat(limit()).isEqualTo(new Limit.Chain("W", List.of("a"), List.of()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void provesACrowdedSpotInAWorkplaceTooLargeForCliques(boolean byApart) {
        line.clearance(byApart ? 0 : 1).agent("A", 2);
        List<PlannedTask> tasks = new ArrayList<>();
        for (int task = 0; task < 1_200; task++) {
            cell.task("t" + task).at(0).takes("A", ofSeconds(1));
            tasks.add(new PlannedTask("t" + task, "A", "A-1", 1_000L * task, 1_000L * (task + 1), 0));
        }
        List<String> names = tasks.stream().map(PlannedTask::name).toList();
        if (byApart) {
            cell.apart(names.toArray(String[]::new));
        }
        Plan plan = new Plan(List.of(new WorkplacePlan("W", Map.of("A", 1), tasks)));
        assertThat(LimitSearch.find(line.build(), plan))
                .contains(new Limit.CrowdedSpot("W", names, 1_200_000, List.of()));
    }

    @Test
    void provesACrowdedSpotAfterAHead() {
        line.clearance(1).agent("A", 2);
        twoTasksAtOneSpot("A");
        cell.task("first").takes("A", ofSeconds(2));
        cell.order("first").then("a", "b");
        assertThat(limit()).isInstanceOfSatisfying(Limit.CrowdedSpot.class, spot -> {
            assertThat(spot.absent()).isEmpty();
            assertThat(spot.tasks()).containsExactlyInAnyOrder("a", "b");
            assertThat(spot.work()).isEqualTo(10_000);
        });
    }

    @Test
    void doesNotProveASpotThatAnotherTypeCouldShare() {
        line.agent("Robot", 2).keepOut(1);
        line.agent("Fitter", 2);
        cell.task("a").at(0).takes("Robot", ofSeconds(4)).takes("Fitter", ofSeconds(4));
        cell.task("b").at(0).takes("Robot", ofSeconds(6)).takes("Fitter", ofSeconds(6));
        Plan byRobots = best(line.build().withCount("Fitter", 0));
        assertThat(LimitSearch.find(line.build(), byRobots).orElseThrow()).isNotInstanceOf(Limit.Proof.class);
    }

    @Test
    void provesAShortageOverTheWholeLine() {
        line.agent("A", 2);
        twoTasksAtOneSpot("A");
        line.workplace("Other").task("c").takes("A", ofSeconds(1));
        assertThat(limit()).isEqualTo(new Limit.Shortage(Optional.empty(), List.of("A"), 3, 2, List.of()));
    }

    @Test
    void provesACrewLimit() {
        line.agent("A", 2);
        twoTasksAtOneSpot("A");
        cell.crew(0, 1);
        assertThat(limit()).isEqualTo(new Limit.Shortage(Optional.of("W"), List.of("A"), 2, 1, List.of()));
    }

    @Test
    void onlyObservesAQueueThatNoSumExplains() {
        // 3 + 3 + 2 s would fit two agents in 4 s if tasks could be split; they take 5 s.
        line.agent("A", 2);
        cell.task("a").takes("A", ofSeconds(3));
        cell.task("b").takes("A", ofSeconds(3));
        cell.task("c").takes("A", ofSeconds(2));
        assertThat(limit()).isInstanceOfSatisfying(Limit.Observed.class, busy -> {
            assertThat(busy.delay()).isEqualTo(Limit.Delay.BUSY_TYPE);
            assertThat(busy.time()).isEqualTo(5_000);
            assertThat(busy.remedy()).isEqualTo(new Limit.Remedy(3_000, 1, false));
        });
    }

    @Test
    void observesThatAFasterTypeIsBusyElsewhere() {
        line.agent("Robot", 1);
        line.agent("Fitter", 2);
        cell.task("a").takes("Robot", ofSeconds(3)).takes("Fitter", ofSeconds(7));
        line.workplace("Other").task("b").takes("Robot", ofSeconds(4)).takes("Fitter", ofSeconds(9));
        assertThat(limit())
                .isEqualTo(new Limit.Observed(
                        Limit.Delay.SLOWER_TYPE,
                        "W",
                        Optional.of("Robot"),
                        List.of("a"),
                        4_000,
                        new Limit.Remedy(4_000, 1, false)));
    }

    @Test
    void neverProvesAnythingOfAPlanThatCanBeBeaten() {
        Set<Class<?>> proven = new HashSet<>();
        int beatable = 0;
        for (int seed = 0; seed < 150; seed++) {
            PlannedLine drawn = PlannedLine.random(seed);
            Line widened = widened(drawn.line(), new Random(seed));
            long optimum = best(widened).cycleTime();
            for (Plan plan : List.of(drawn.plan(), best(drawn.line()), best(widened))) {
                Optional<Limit> limit = LimitSearch.find(widened, plan).filter(Limit.Proof.class::isInstance);
                if (plan.cycleTime() > optimum) {
                    assertThat(limit).as("seed %d", seed).isEmpty();
                    beatable++;
                }
                limit.ifPresent(found -> proven.add(found.getClass()));
            }
        }
        assertThat(beatable).isGreaterThan(50);
        assertThat(proven).containsExactlyInAnyOrder(Limit.Chain.class, Limit.CrowdedSpot.class, Limit.Shortage.class);
    }

    /** Gives some tasks a range or a second type, so that every plan stays valid but may no longer be the best. */
    private static Line widened(Line line, Random random) {
        Workplace old = line.workplaces().get(0);
        List<Task> tasks = new ArrayList<>();
        for (Task task : old.tasks()) {
            Skill skill = task.skills().get(0);
            long other = random.nextInt(6);
            List<Skill> skills =
                    switch (random.nextInt(6)) {
                        case 0 ->
                            List.of(new Skill(
                                    skill.type(),
                                    Math.min(other, skill.shortest()),
                                    skill.longest() + 2,
                                    skill.expected()));
                        case 1 -> List.of(skill, new Skill(skill.type().equals("A") ? "B" : "A", other, other, other));
                        default -> task.skills();
                    };
            tasks.add(new Task(task.name(), task.position(), skills));
        }
        Workplace workplace = new Workplace(old.name(), old.clearance(), old.crewLimits(), tasks, old.rules());
        return new Line(line.name(), line.unit(), line.takt(), line.clearance(), line.types(), List.of(workplace));
    }
}
