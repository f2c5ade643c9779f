package org.masa.solver.internal.model;

/**
 * One way to do a task: the agents that it holds, and a time from shortest to longest. Times are in steps.
 *
 * @param index among all modes of the workplace, in which those of one task follow each other
 */
public record Mode(int index, int task, Demand demand, long shortest, long longest, double expected) {
    public boolean fitsIn(Crew crew) {
        return demand.fitsIn(crew);
    }

    /** For methods that know only tasks of one agent. */
    public int soleType() {
        if (demand.size() != 1) {
            throw new IllegalStateException("The mode has " + demand.size() + " agents.");
        }
        return demand.type(0);
    }
}
