package org.masa.solver.internal.bound;

import java.util.BitSet;
import java.util.List;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.temporal.TemporalNetwork;

/** A lower bound, with the reason why it holds. */
public sealed interface Witness {
    /** No schedule is shorter. */
    long time();

    /** Lags from the start of the cycle that add up to the time. */
    record Chain(long time, List<Lag> lags) implements Witness {
        public static Chain of(TemporalNetwork network) {
            return new Chain(network.makespanBound(), network.criticalChain());
        }
    }

    /** Tasks that run one at a time. The time is their work, and what must come before and after all of them. */
    record CrowdedSpot(long time, List<Integer> tasks, long work) implements Witness {}

    /** Work that only these types can do, spread evenly over all their agents. */
    record Work(long time, BitSet types, long work, long agents) implements Witness {}
}
