package org.masa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Large or lopsided lines with free tasks get a plan from little work. */
class OddFreeLinesTest {
    private static final Options BRIEF =
            Options.defaults().withTimeLimit(Duration.ofMinutes(2)).withWorkLimit(1);

    private static Line withTasks(LineBuilder line, int count) {
        for (int task = 0; task < count; task++) {
            line.task("t" + task)
                    .takes("A", Duration.ofSeconds(1 + task * 7 % 90))
                    .takes("B", Duration.ofSeconds(1 + task * 11 % 90));
        }
        return line.build();
    }

    private static Result firstPlan(Line line) {
        Cancellation cancellation = new Cancellation();
        return Masa.solve(line, BRIEF.withCancellation(cancellation).withListener(progress -> {
            if (progress.cycleTime().isPresent()) {
                cancellation.cancel();
            }
        }));
    }

    @Test
    void aMinimumKeepsTheOnlyTypeThatItAdmits() {
        LineBuilder line = new LineBuilder("Minimums");
        line.agent("A", 60);
        line.agent("B", 40);
        line.row("Any", 20).crew(2, 2);
        line.row("OnlyA", 20).crew("B", 0, 0).crew(3, 3);

        assertThat(firstPlan(withTasks(line, 800)).plan().orElseThrow().placed("A"))
                .isEqualTo(60);
    }

    @Test
    void aFewFreeTasksDoNotCostAFixedLineWithUpperLagsItsPlan() {
        LineBuilder line = new LineBuilder("Mostly fixed");
        line.agent("A", 10);
        line.agent("B", 3);
        Random random = new Random(2);
        for (int index = 0; index < 4; index++) {
            WorkplaceBuilder workplace = line.workplace("W" + index);
            for (int task = 0; task < 300; task++) {
                workplace
                        .task("f" + task)
                        .at(random.nextInt(20))
                        .takes("A", Duration.ofSeconds(1 + random.nextInt(30)))
                        .takes("B", Duration.ofSeconds(1 + random.nextInt(30)));
                if (task % 3 > 0) {
                    workplace.order("f" + (task - 1)).then("f" + task).waiting(Duration.ZERO, Duration.ofSeconds(3));
                }
            }
        }

        assertThat(firstPlan(withTasks(line, 5)).plan()).isPresent();
    }

    @Test
    void scarceTypesServeTasksThatLieAllAlongTheLine() {
        LineBuilder line = new LineBuilder("Specialists");
        line.agent("A", 30);
        line.agent("B", 5);
        line.tool("C", 3);
        line.row("Station", 30).crew(0, 2);
        Random random = new Random(3);
        for (int task = 0; task < 600; task++) {
            String type = task % 20 == 0 ? "B" : task % 33 == 0 ? "C" : "A";
            line.task("t" + task).takes(type, Duration.ofSeconds(1 + random.nextInt(40)));
            if (task > 5) {
                line.order("t" + (task - 1 - random.nextInt(Math.min(task, 40))))
                        .then("t" + task);
            }
        }

        assertThat(firstPlan(line.build()).plan()).isPresent();
    }

    @Test
    void aMinimumMayBeHuge() {
        LineBuilder line = new LineBuilder("Crowd");
        line.agent("A", 100_000);
        line.agent("B", 100_000);
        line.row("Station", 3).crew(60_001, 100_000);

        Plan plan = firstPlan(withTasks(line, 12)).plan().orElseThrow();

        assertThat(plan.placed("A") + plan.placed("B")).isEqualTo(180_003);
    }

    @Test
    void aWhatIfOnManyRowsPlansTheLineItselfAndListsWhatItDidNotReach() {
        LineBuilder line = new LineBuilder("Rows");
        line.agent("A", 200);
        line.agent("B", 100);
        for (int row = 0; row < 150; row++) {
            line.row("S" + row, 2).crew(0, 1);
        }

        WhatIf answer = Masa.whatIf(withTasks(line, 1_000), BRIEF);

        assertThat(answer.base().plan()).isPresent();
        assertThat(answer.ending()).isEqualTo(Ending.LIMIT);
        assertThat(answer.rows())
                .hasSize(300)
                .endsWith(new WhatIf.Variant("S149", 3, Status.UNKNOWN, OptionalLong.empty(), 0));
    }

    @Test
    void aRowIsNotLengthenedIntoTheNameOfAnotherWorkplace() {
        LineBuilder builder = new LineBuilder("Clash");
        builder.agent("Fitter", 5);
        builder.row("S", 1).crew(0, 1);
        builder.workplace("S-2").crew(0, 0);
        builder.task("a").takes("Fitter", Duration.ofSeconds(5));
        builder.task("b").takes("Fitter", Duration.ofSeconds(5));
        Line line = builder.build();
        builder.separate("a", "b");

        assertThat(Masa.whatIf(line, Options.defaults()).rows()).isEmpty();
        assertThat(Masa.staff(line, 5_000, Options.defaults()).needs()).isEmpty();
        assertThat(Masa.solve(builder.build()).conflict().orElseThrow().statements())
                .extracting(Origin::text)
                .containsExactly("S-2: crew 0", "separate a, b");
    }
}
