package org.masa.solver.internal.search;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.masa.solver.Options;

/**
 * How long a search may go on. Under a work limit its clock is the work that the search has charged, so that decisions
 * taken by this clock are the same on every run; the wall clock then only ends the search.
 */
public final class Budget {
    private static final Duration LONGEST = Duration.ofDays(10_000);
    private static final long MOST_BYTES = 512L << 20;
    private static final int HEAP_SHARE = 4;

    private final Options options;
    private final long startNanos;
    private final AtomicLong workNanos;
    private final double wallEnd;
    private final double end;
    private final @Nullable Budget parent;
    private volatile boolean stopped;

    /** Starts the clock, keeping back some seconds of the time limit for finishing the plan. */
    public Budget(Options options, double reserveSeconds) {
        this.options = options;
        startNanos = System.nanoTime();
        workNanos = new AtomicLong();
        double limit =
                (double) Collections.min(List.of(options.timeLimit(), LONGEST)).toNanos() / 1e9;
        wallEnd = limit - Math.min(reserveSeconds, limit / 2);
        end = options.workLimit().isPresent() ? (double) options.workLimit().getAsLong() : wallEnd;
        parent = null;
    }

    private Budget(Budget parent, double seconds) {
        this.parent = parent;
        options = parent.options;
        startNanos = parent.startNanos;
        workNanos = parent.workNanos;
        wallEnd = parent.wallEnd;
        end = Math.min(parent.end, parent.now() + seconds);
    }

    /** The memory for what a search remembers, on all its threads together; less where the heap is small. */
    public static long bytes() {
        return Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
    }

    /** A part of this budget, from now. Stopping it leaves this one running. */
    public Budget slice(double seconds) {
        return new Budget(this, seconds);
    }

    public boolean isRepeatable() {
        return options.workLimit().isPresent();
    }

    public int threads() {
        return isRepeatable() ? 1 : options.threads();
    }

    public long seed() {
        return options.seed();
    }

    /** Seconds since the start, of work or of the wall clock. */
    public double now() {
        return isRepeatable() ? (double) workNanos.get() / 1e9 : wallSeconds();
    }

    public double remaining() {
        return Math.max(0, end - now());
    }

    /** Books work, as an estimate in seconds that does not come from a clock. Every loop of a search must do so. */
    public void charge(double seconds) {
        workNanos.addAndGet((long) (seconds * 1e9));
    }

    public void stop() {
        stopped = true;
    }

    public boolean isOver() {
        return isStopped() || now() >= end || wallRemaining() <= 0 || isCancelled();
    }

    public boolean isCancelled() {
        return options.cancellation().isCancelled();
    }

    /** Wall seconds until the time limit of the whole search; negative after it. */
    public double wallRemaining() {
        return wallEnd - wallSeconds();
    }

    public Duration wallTime() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    private boolean isStopped() {
        return stopped || (parent != null && parent.isStopped());
    }

    private double wallSeconds() {
        return (double) (System.nanoTime() - startNanos) / 1e9;
    }
}
