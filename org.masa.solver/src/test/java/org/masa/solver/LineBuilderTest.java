package org.masa.solver;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.masa.solver.TimePoint.end;
import static org.masa.solver.TimePoint.start;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineBuilderTest {
    private final LineBuilder line = new LineBuilder("Demo").unit(Unit.MINUTES);
    private final AgentBuilder robot = line.agent("Robot", 2);
    private final WorkplaceBuilder paint = line.workplace("Paint");
    private final TaskBuilder mix = paint.task("mix").takes("Robot", ofMinutes(3));
    private final TaskBuilder coat = paint.task("coat").takes("Robot", ofMinutes(1), ofMinutes(4), ofMinutes(2));

    @Test
    void buildsExactValues() {
        line.takt(ofHours(1)).clearance(0.1 * 3);
        robot.keepOut(1.524).cost(90.5);
        mix.at(0.1, -2);

        Line built = line.build();

        assertThat(built.takt()).hasValue(3_600_000);
        assertThat(built.clearance().orElseThrow().metres()).isEqualTo("0.3");
        assertThat(built.types().get(0).keepOut().orElseThrow().metres()).isEqualTo("1.524");
        assertThat(built.types().get(0).cost()).isEqualTo("90.5");
        List<Task> tasks = built.workplaces().get(0).tasks();
        assertThat(tasks.get(0).position())
                .hasValue(new Position(new BigDecimal("0.1"), new BigDecimal("-2"), BigDecimal.ZERO));
        assertThat(tasks.get(1).skills()).containsExactly(new Skill("Robot", 60_000, 240_000, 120_000));
    }

    @Test
    void buildsFreeWorkWhoseOriginsQuoteItsStatements() {
        line.tool("Hoist", 1).keepOut(2);
        line.row("S", 3).cost(5).crew(0, 2);
        line.task("lift")
                .takes(Team.of(2, "Robot").plus("Hoist"), ofMinutes(1))
                .on("S", 1, 2)
                .on("Paint")
                .now("S-3");
        line.order("mix").then("lift");
        line.separate("coat", "lift").distance("lift", "mix").atLeast(2);

        Line built = line.build();

        assertThat(built.workplaces()).map(Workplace::name).containsExactly("Paint", "S-1", "S-2", "S-3");
        assertThat(built.workplaces().get(3).cost()).isEqualTo("5");
        AgentType hoist = built.types().get(1);
        assertThat(hoist.isTool()).isTrue();
        Task lift = built.freeTasks().get(0);
        assertThat(lift.skills().get(0).team().size()).isEqualTo(3);
        assertThat(lift.now()).hasValue("S-3");
        assertThat(List.of(
                        hoist.origin(),
                        hoist.keepOut().orElseThrow().origin(),
                        built.rows().get(0).origin(),
                        lift.on().orElseThrow().origin(),
                        built.rules().get(0).origin(),
                        built.assignmentRules().get(0).origin(),
                        built.assignmentRules().get(1).origin()))
                .map(Origin::text)
                .containsExactly(
                        "tool Hoist count 1",
                        "tool Hoist keepout 2 m",
                        "workplace S count 3",
                        "task lift on S 1..2, Paint",
                        "order mix -> lift",
                        "separate coat, lift",
                        "require workplace(lift) - workplace(mix) >= 2");
    }

    @Test
    void refusesATaskInARow() {
        line.row("S", 2).task("fit").takes("Robot", ofMinutes(1));

        assertThatIllegalArgumentException().isThrownBy(line::build).withMessageContaining("The row 'S' has tasks");
    }

    @Test
    void originsQuoteTheStatementsSoThatAConflictCanBeRead() {
        paint.crew("Robot", 1, 2).apart("mix", "coat");
        paint.order("mix").then("coat").waiting(ofSeconds(100), ofHours(2));
        paint.require(end("coat"), start("mix")).atMost(ofSeconds(90));
        paint.require(start("mix")).atLeast(ofMinutes(-1)).atMost(ofMinutes(5));

        Workplace built = line.build().workplaces().get(0);

        assertThat(built.crewLimits().get(0).origin().text()).isEqualTo("Paint: crew Robot 1..2");
        assertThat(built.rules())
                .extracting(rule -> rule.origin().text())
                .containsExactly(
                        "Paint: apart mix, coat",
                        "Paint: order mix -> coat wait 100..7200 s",
                        "Paint: require end(coat) - start(mix) <= 1.5",
                        "Paint: require start(mix) in -1..5");
    }

    @Test
    void aBuiltLineDoesNotChangeWithItsBuilder() {
        Line before = line.build();
        coat.at(4);

        assertThat(before.workplaces().get(0).tasks().get(1).position()).isEmpty();
        assertThat(line.build().workplaces().get(0).tasks().get(1).position()).isPresent();
    }

    @Test
    void rejectsABadValueAtOnce() {
        rejects(() -> mix.takes("Fitter", Duration.ofNanos(1)), "finer than 1 ms");
        rejects(() -> mix.takes("Fitter", ofSeconds(-1)), "for task 'mix' is -1000 ms");
        rejects(() -> mix.takes("Fitter", ofSeconds(2), ofSeconds(1)), "smaller value first");
        rejects(() -> line.takt(ofSeconds(Long.MIN_VALUE)), "the limit is");
        rejects(() -> mix.at(Double.NaN), "finite");
        rejects(() -> robot.keepOut(-1), "negative");
        rejects(() -> line.agent("Fitter", -1), "count of 'Fitter'");
        rejects(() -> paint.crew(3, 2), "smaller value first");
        rejects(() -> paint.task(""), "empty");
        rejects(paint::order, "names no task");
        assertThat(line.build().workplaces().get(0).rules()).isEmpty();
    }

    @Test
    void rejectsAnOrderWithOneStage() {
        paint.order("mix", "coat");
        rejects(line::build, "has no second stage");
    }

    @Test
    void rejectsARequirementWithoutABound() {
        paint.require(end("mix"));
        rejects(line::build, "has no bound");
    }

    @Test
    void rejectsAnUnknownName() {
        paint.apart("mix", "cote");
        rejects(line::build, "'cote'");
    }

    private static void rejects(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }
}
