package org.masa.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs work on threads of its own, so that the caller can keep the time limit whatever that work does. */
public final class Threads {
    private static final long POLL_MILLIS = 10;
    /** How long work may take to notice that its budget is over. Native presolve on a huge model can take longer. */
    private static final long GRACE_NANOS = 200_000_000;

    /** Listing loads recurses once for each task of a workplace. */
    private static final long STACK_BYTES = 16L << 20;

    private Threads() {}

    /** Runs the jobs side by side until they end, or the budget has been over for a moment. Rethrows a failure. */
    public static void run(Budget budget, List<Runnable> jobs) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<Thread> threads = new ArrayList<>();
        for (Runnable job : jobs) {
            Thread thread = new Thread(null, job, "masa-search", STACK_BYTES);
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((source, thrown) -> {
                failure.compareAndSet(null, thrown);
                budget.stop();
            });
            thread.start();
            threads.add(thread);
        }
        await(budget, threads);
        rethrow(failure.get());
    }

    /** Throws what another thread failed with, if it did. */
    public static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static void await(Budget budget, List<Thread> threads) {
        long lastInTime = System.nanoTime();
        try {
            for (Thread thread : threads) {
                while (thread.isAlive() && System.nanoTime() - lastInTime < GRACE_NANOS) {
                    thread.join(POLL_MILLIS);
                    if (budget.wallRemaining() > 0 && !budget.isCancelled()) {
                        lastInTime = System.nanoTime();
                    }
                }
            }
        } catch (InterruptedException interrupted) {
            budget.stop();
            Thread.currentThread().interrupt();
        }
    }
}
