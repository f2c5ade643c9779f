package org.masa.solver;

/** Stops a search from another thread. The search then returns its best plan so far. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Creates one that is not yet cancelled. */
    public Cancellation() {}

    /** Asks every search that was given this object to stop, also one that has not yet begun. */
    public void cancel() {
        cancelled = true;
    }

    /** Returns whether {@link #cancel} was called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
