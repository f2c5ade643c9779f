package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.masa.cli.internal.Lines;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.ExitCode;
import org.masa.cli.internal.io.Failure;
import org.masa.dsl.LineFile;
import org.masa.report.Report;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Options;

class RunningSearchTest {
    private final Line line = LineFile.parse("pair", Lines.PAIR).line().orElseThrow();
    private final Console console = Console.silent("");
    private final RunningSearch<SearchOutcome> running = new RunningSearch<>(
            console, line.unit(), soFar -> Optional.of(new SearchOutcome(soFar.status(), Report.of(line, soFar))));

    @Test
    void theBestPlanOutlivesACrash() {
        SearchOutcome answer = running.run(Options.defaults(), options -> {
            Masa.solve(line, options);
            throw new OutOfMemoryError();
        });
        assertThat(answer.report().summary()).contains("10 min");
        assertThat(running.failure().orElseThrow()).hasMessageStartingWith("Out of memory");
    }

    @Test
    void theBestPlanOutlivesASearchThatWillNotStop() {
        Semaphore hang = new Semaphore(0);
        SearchOutcome answer = running.run(Options.defaults(), options -> {
            Masa.solve(line, options);
            console.interruption().cancellation().cancel();
            hang.acquireUninterruptibly();
            throw new AssertionError("too late");
        });
        hang.release();
        assertThat(answer.report().summary()).contains("10 min");
    }

    @Test
    void aCrashBeforeAnyPlanIsAFault() {
        assertThatThrownBy(() -> running.run(Options.defaults(), options -> {
                    throw new IllegalStateException("broken");
                }))
                .isInstanceOfSatisfying(
                        Failure.class, failure -> assertThat(failure.exitCode()).isEqualTo(ExitCode.FAULT))
                .hasMessageContaining("broken");
    }
}
