package org.masa.solver;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.masa.solver.TimePoint.end;
import static org.masa.solver.TimePoint.start;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tiny lines whose optimum can be seen by hand, and the promises that hold for every search. */
class SolveTest {
    private final LineBuilder builder = new LineBuilder("Test");

    private static Plan optimal(Line line, Method method) {
        Result result = Masa.solve(line, Options.defaults().withMethod(method).withTimeLimit(Duration.ofMinutes(2)));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        return result.plan().orElseThrow();
    }

    /** Too hard to prove in the work that these tests allow. */
    private static Line hardLine() {
        LineBuilder hard = new LineBuilder("Hard");
        hard.agent("A", 7);
        hard.agent("B", 6);
        Random random = new Random(1);
        for (int index = 0; index < 3; index++) {
            WorkplaceBuilder workplace = hard.workplace("W" + index).clearance(2);
            for (int task = 0; task < 70; task++) {
                workplace
                        .task("t" + task)
                        .at(random.nextInt(25))
                        .takes("A", ofMillis(5000 + random.nextInt(90_000)))
                        .takes("B", ofMillis(5000 + random.nextInt(90_000)));
            }
        }
        return hard.build();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DIRECT"})
    void aLineWithoutTasksTakesNoTime(Method method) {
        assertThat(optimal(builder.build(), method).cycleTime()).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DIRECT"})
    void aTaskStretchesOnlyAsFarAsItsLagsNeed(Method method) {
        builder.agent("Fitter", 2);
        WorkplaceBuilder workplace = builder.workplace("W");
        workplace.task("hold").takes("Fitter", ofSeconds(1), ofSeconds(20));
        workplace.task("glue").takes("Fitter", ofSeconds(7));
        workplace.task("free").takes("Fitter", ofSeconds(2), ofSeconds(9));
        workplace.require(start("glue"), start("hold")).atLeast(Duration.ZERO);
        workplace.require(end("hold"), end("glue")).atLeast(Duration.ZERO);
        Plan plan = optimal(builder.build(), method);
        // Holding spans the 7 s of gluing and takes the other fitter, so the free task adds its shortest time.
        assertThat(plan.cycleTime()).isEqualTo(9000);
        assertThat(plan.workplaces().get(0).tasks())
                .map(task -> task.end() - task.start())
                .containsExactly(7000L, 7000L, 2000L);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DIRECT"})
    void millisecondsAndHoursMix(Method method) {
        builder.agent("Fitter", 1);
        WorkplaceBuilder workplace = builder.workplace("W");
        workplace.task("coat").takes("Fitter", ofMillis(1001));
        workplace.task("sand").takes("Fitter", ofMillis(13));
        workplace.task("other").takes("Fitter", ofHours(3).plusMillis(1));
        workplace.require(start("sand"), end("coat")).atLeast(ofHours(3));
        // The other task is 1 ms too long for the wait.
        assertThat(optimal(builder.build(), method).cycleTime())
                .isEqualTo(ofHours(3).toMillis() + 1015);
    }

    @Test
    void agentsThatTheCycleTimeDoesNotNeedAreSpare() {
        builder.agent("Fitter", 9);
        builder.workplace("Slow").task("cure").takes("Fitter", ofSeconds(60));
        WorkplaceBuilder quick = builder.workplace("Quick");
        IntStream.range(0, 8).forEach(task -> quick.task("t" + task).takes("Fitter", ofSeconds(10)));
        // 80 s of work within 60 s needs two fitters.
        assertThat(optimal(builder.build(), Method.AUTO).placed("Fitter")).isEqualTo(3);
    }

    @Test
    void fiveThousandTasksInOneChainAtOnePosition() {
        builder.agent("Fitter", 3);
        WorkplaceBuilder workplace = builder.workplace("W").clearance(1);
        for (int task = 0; task < 5000; task++) {
            workplace.task("t" + task).at(0).takes("Fitter", ofSeconds(1));
            if (task > 0) {
                workplace.require(start("t" + task), end("t" + (task - 1))).atLeast(Duration.ZERO);
            }
        }
        assertThat(optimal(builder.build(), Method.AUTO).cycleTime()).isEqualTo(5_000_000);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DIRECT"})
    void aWorkLimitGivesTheSamePlanOnEveryRun(Method method) {
        Options options = Options.defaults()
                .withMethod(method)
                .withWorkLimit(1)
                .withSeed(7)
                .withTimeLimit(ofHours(1));
        Result first = Masa.solve(hardLine(), options);
        Result second = Masa.solve(hardLine(), options);
        assertThat(first.ending()).isEqualTo(Ending.LIMIT);
        assertThat(second.plan()).isPresent().isEqualTo(first.plan());
        assertThat(second.lowerBound()).isEqualTo(first.lowerBound());
    }

    @ParameterizedTest
    @EnumSource
    void cancellingKeepsTheBestPlanSoFar(Method method) {
        Cancellation cancellation = new Cancellation();
        List<Progress> reports = new CopyOnWriteArrayList<>();
        Line line = hardLine();
        Result result = Masa.solve(
                line,
                Options.defaults()
                        .withMethod(method)
                        .withTimeLimit(ofHours(1))
                        .withCancellation(cancellation)
                        .withListener(progress -> {
                            if (progress.cycleTime().isPresent()) {
                                reports.add(progress);
                                cancellation.cancel();
                            }
                        }));
        assertThat(result.ending()).isEqualTo(Ending.CANCELLED);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.plan().orElseThrow().cycleTime())
                .isLessThanOrEqualTo(reports.get(0).cycleTime().orElseThrow());
        assertThat(Masa.verify(line, reports.get(0).result().plan().orElseThrow()))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DIRECT"})
    void aFailingListenerFailsTheCallAndNotTheProcess(Method method) {
        Options options = Options.defaults()
                .withMethod(method)
                .withTimeLimit(ofHours(1))
                .withListener(progress -> progress.cycleTime().ifPresent(time -> {
                    throw new UnsupportedOperationException("from the listener");
                }));
        assertThatThrownBy(() -> Masa.solve(hardLine(), options)).hasMessage("from the listener");
    }
}
