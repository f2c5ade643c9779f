package org.masa.solver;

import java.util.function.LongConsumer;
import org.masa.solver.internal.Limits;

/** How to simulate. Immutable: each {@code with} method returns a changed copy. */
public final class SimulationOptions {
    private final long cycles;
    private final long seed;
    private final Cancellation cancellation;
    private final LongConsumer listener;

    private SimulationOptions(long cycles, long seed, Cancellation cancellation, LongConsumer listener) {
        this.cycles = cycles;
        this.seed = seed;
        this.cancellation = cancellation;
        this.listener = listener;
    }

    /** Returns 10,000 cycles and the seed 0. */
    public static SimulationOptions defaults() {
        return new SimulationOptions(10_000, 0, new Cancellation(), done -> {});
    }

    /** Sets how many cycles are replayed. */
    public SimulationOptions withCycles(long cycles) {
        Checks.require(
                cycles >= 1 && cycles <= Limits.CYCLES,
                "The number of cycles is %d; use 1 to %d.",
                cycles,
                Limits.CYCLES);
        return new SimulationOptions(cycles, seed, cancellation, listener);
    }

    /** Seeds the draws. The same line, plan, seed and number of cycles give the same result. */
    public SimulationOptions withSeed(long seed) {
        return new SimulationOptions(cycles, seed, cancellation, listener);
    }

    /** Lets another thread stop the simulation, which then sums up the cycles so far: at least one. */
    public SimulationOptions withCancellation(Cancellation cancellation) {
        return new SimulationOptions(cycles, seed, cancellation, listener);
    }

    /** Reports the number of cycles done, some dozen times a second. */
    public SimulationOptions withListener(LongConsumer listener) {
        return new SimulationOptions(cycles, seed, cancellation, listener);
    }

    /** Returns how many cycles are replayed. */
    public long cycles() {
        return cycles;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns what stops the simulation. */
    public Cancellation cancellation() {
        return cancellation;
    }

    /** Returns what hears of progress. */
    public LongConsumer listener() {
        return listener;
    }
}
