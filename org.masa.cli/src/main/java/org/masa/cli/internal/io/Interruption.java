package org.masa.cli.internal.io;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Cancellation;

/** Ctrl-C and SIGTERM. They end the process at once, unless something is under way that must not be lost. */
public final class Interruption {
    /** Even deferred work cannot hold the process for longer, say on a pipe that nobody reads. */
    private static final long PATIENCE_SECONDS = 20;

    private final Cancellation cancellation = new Cancellation();
    private final ReentrantLock deferred = new ReentrantLock(true);
    private @Nullable Thread hook;

    /** Returns what a signal cancels. */
    public Cancellation cancellation() {
        return cancellation;
    }

    /** Does work that a signal may ask to stop, through {@link #cancellation}, but does not cut off. */
    public <T> T defer(Supplier<T> work) {
        deferred.lock();
        try {
            return work.get();
        } finally {
            deferred.unlock();
        }
    }

    /** Starts to handle the process's signals. */
    public void listen(Console console) {
        hook = new Thread(() -> finishAndExit(console), "interruption");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Leaves signals to the JVM again. */
    public void stopListening() {
        if (hook == null) {
            return;
        }
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException signalCameFirst) {
            // The hook is running, and ends the process.
        }
    }

    @SuppressWarnings("LockNotBeforeTry") // The lock is kept: nothing more may begin.
    private void finishAndExit(Console console) {
        cancellation.cancel();
        try {
            boolean finished = deferred.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS);
            console.note(finished ? "masa: interrupted" : "masa: interrupted before the result could be written");
        } catch (InterruptedException unexpected) {
            Thread.currentThread().interrupt();
        } finally {
            Runtime.getRuntime().halt(ExitCode.INTERRUPTED.value());
        }
    }
}
