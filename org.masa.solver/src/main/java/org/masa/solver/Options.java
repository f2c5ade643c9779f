package org.masa.solver;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** How to search. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
    private Method method = Method.AUTO;
    private Duration timeLimit = Duration.ofSeconds(10);
    private OptionalLong workLimit = OptionalLong.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed;
    private Cancellation cancellation = new Cancellation();
    private Consumer<Progress> listener = progress -> {};

    private Options() {}

    /** Returns the method {@code auto}, 10 seconds, all cores and the seed 0. */
    public static Options defaults() {
        return new Options();
    }

    private Options copy(Consumer<Options> change) {
        Options copy = new Options();
        copy.method = method;
        copy.timeLimit = timeLimit;
        copy.workLimit = workLimit;
        copy.threads = threads;
        copy.seed = seed;
        copy.cancellation = cancellation;
        copy.listener = listener;
        change.accept(copy);
        return copy;
    }

    /** Chooses the method. Staffing and what-if always use {@code auto}. */
    public Options withMethod(Method method) {
        return copy(options -> options.method = method);
    }

    /** Limits the wall time. */
    public Options withTimeLimit(Duration timeLimit) {
        Checks.require(timeLimit.compareTo(Duration.ZERO) > 0, "The time limit is %s; it must be positive.", timeLimit);
        return copy(options -> options.timeLimit = timeLimit);
    }

    /**
     * Limits the work, in units of very roughly a second. The search then runs on one thread and never decides by the
     * clock, so a seed gives the same plan on every run, unless the time limit ends it first.
     */
    public Options withWorkLimit(long units) {
        Checks.require(units > 0, "The work limit is %d; it must be positive.", units);
        return copy(options -> options.workLimit = OptionalLong.of(units));
    }

    /** Sets how many threads search, from 1 to 256. */
    public Options withThreads(int threads) {
        Checks.require(threads >= 1 && threads <= 256, "The number of threads is %d; use 1 to 256.", threads);
        return copy(options -> options.threads = threads);
    }

    /** Seeds the random choices. */
    public Options withSeed(long seed) {
        return copy(options -> options.seed = seed);
    }

    /** Lets another thread stop the search. */
    public Options withCancellation(Cancellation cancellation) {
        return copy(options -> options.cancellation = cancellation);
    }

    /** Reports each new phase, plan and bound. The listener runs on a search thread, one call at a time: keep it quick. */
    public Options withListener(Consumer<Progress> listener) {
        return copy(options -> options.listener = listener);
    }

    /** Returns the method. */
    public Method method() {
        return method;
    }

    /** Returns the limit on the wall time. */
    public Duration timeLimit() {
        return timeLimit;
    }

    /** Returns the limit on the work, if there is one. */
    public OptionalLong workLimit() {
        return workLimit;
    }

    /** Returns how many threads search. */
    public int threads() {
        return threads;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns what stops the search. */
    public Cancellation cancellation() {
        return cancellation;
    }

    /** Returns what hears of progress. */
    public Consumer<Progress> listener() {
        return listener;
    }
}
