package org.masa.solver;

import java.util.OptionalLong;

/** The state of a running search. Implemented by the solver alone; later releases may add methods. */
public interface Progress {
    /** Returns a few words on what the search is doing. */
    String phase();

    /** Returns the cycle time of the best plan so far, in milliseconds. */
    OptionalLong cycleTime();

    /** Returns the proven lower bound so far, in milliseconds. */
    long lowerBound();

    /** Builds and checks the result as it stood at this report. This takes time, and may be called from any thread. */
    Result result();
}
