package org.masa.cli.internal.command;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masa.cli.internal.io.Console;
import org.masa.cli.internal.io.Failure;
import org.masa.cli.internal.io.StatusLine;
import org.masa.solver.Cancellation;
import org.masa.solver.Options;
import org.masa.solver.Progress;
import org.masa.solver.Result;
import org.masa.solver.Unit;
import org.masa.solver.internal.Times;

/** A search on a thread of its own, watched: its progress is shown, and its best plan outlives a crash or a hang. */
final class RunningSearch<T> {
    private static final long REDRAW_MILLIS = 100;

    /** How long a cancelled search may take to return, where a plan could be written without it. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final Console console;
    private final Unit unit;
    private final Function<Result, Optional<T>> salvage;
    private volatile @Nullable Progress latest;
    private @Nullable Failure failure;

    /** {@code salvage} makes an answer of a result that was reported on the way, where that answers the question. */
    RunningSearch(Console console, Unit unit, Function<Result, Optional<T>> salvage) {
        this.console = console;
        this.unit = unit;
        this.salvage = salvage;
    }

    T run(Options options, Function<Options, T> search) {
        Cancellation cancellation = console.interruption().cancellation();
        Options watched = options.withCancellation(cancellation).withListener(progress -> latest = progress);
        FutureTask<T> task = new FutureTask<>(() -> search.apply(watched));
        Thread thread = new Thread(task, "search");
        thread.setDaemon(true);
        thread.start();
        try (StatusLine status = new StatusLine(console)) {
            return await(task, cancellation, status);
        } catch (ExecutionException | InterruptedException thrown) {
            cancellation.cancel();
            Failure cause = Failure.of(Objects.requireNonNullElse(thrown.getCause(), thrown));
            failure = cause;
            return bestSoFar().orElseThrow(() -> cause);
        }
    }

    /** Returns why the search broke off, if its answer is only the best plan until then. */
    Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }

    /** Call this once the answer is written. */
    void throwIfBrokenOff() {
        failure().ifPresent(cause -> {
            console.note("masa: the search broke off; the plan is the best that it had found");
            throw cause;
        });
    }

    private T await(Future<T> task, Cancellation cancellation, StatusLine status)
            throws ExecutionException, InterruptedException {
        long start = System.nanoTime();
        Duration uncancelled = Duration.ZERO;
        while (true) {
            try {
                return task.get(REDRAW_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
                if (!cancellation.isCancelled()) {
                    uncancelled = elapsed;
                } else if (elapsed.minus(uncancelled).compareTo(GRACE) > 0) {
                    Optional<T> outcome = bestSoFar();
                    if (outcome.isPresent()) {
                        return outcome.get();
                    }
                }
                if (console.isTerminal()) {
                    status.show(describe(elapsed, cancellation.isCancelled()));
                }
            }
        }
    }

    private Optional<T> bestSoFar() {
        return Optional.ofNullable(latest)
                .filter(progress -> progress.cycleTime().isPresent())
                .map(Progress::result)
                .flatMap(salvage);
    }

    private String describe(Duration elapsed, boolean stopping) {
        String clock = elapsed.toSeconds() + "." + elapsed.toMillisPart() / 100 + " s  ";
        Progress progress = latest;
        if (progress == null) {
            return clock + "starting";
        }
        OptionalLong best = progress.cycleTime();
        return clock
                + (best.isPresent() ? "best " + Times.rounded(best.getAsLong(), unit) : "no plan yet")
                + "  bound " + Times.rounded(progress.lowerBound(), unit)
                + "  " + (stopping ? "stopping" : progress.phase());
    }
}
