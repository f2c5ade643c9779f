package org.masa.solver;

/** How the products' times for a task become the one time that a plan is made for. */
public enum Mix {
    /** The mean by share, rounded up to a millisecond. A product that skips the task counts with 0. */
    AVERAGE,
    /** The longest among the products with a share above 0. */
    WORST
}
