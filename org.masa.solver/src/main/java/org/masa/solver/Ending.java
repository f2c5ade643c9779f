package org.masa.solver;

/** Why a search ended. */
public enum Ending {
    /** It had nothing left to do: its answer is proven, or its heuristic has converged. */
    FINISHED,
    /** It reached the time limit or the work limit. For a plan reported on the way: it is still running. */
    LIMIT,
    /** It was cancelled. */
    CANCELLED
}
