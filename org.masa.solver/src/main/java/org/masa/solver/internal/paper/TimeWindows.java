package org.masa.solver.internal.paper;

import org.masa.solver.internal.temporal.TemporalNetwork;

/** When each point can lie under one allocation, by the lags and times alone. */
final class TimeWindows {
    private final TemporalNetwork network;
    private final long[] latest;
    private final long[] tails;

    /** The network must be consistent. */
    TimeWindows(TemporalNetwork network) {
        this.network = network;
        latest = network.deadlines();
        tails = network.tails();
    }

    long earliest(int point) {
        return network.earliest(point);
    }

    long latest(int point) {
        return latest[point];
    }

    /** The least time from a point to the makespan. */
    long tail(int point) {
        return tails[point];
    }
}
