package org.masa.solver;

/** What is known when a search ends. */
public enum Status {
    /** There is a plan, and a proof that none is better. */
    OPTIMAL,
    /** There is a plan; a better one may exist. */
    FEASIBLE,
    /** It is proven that no plan exists. */
    INFEASIBLE,
    /** No plan was found, and none was ruled out. */
    UNKNOWN
}
