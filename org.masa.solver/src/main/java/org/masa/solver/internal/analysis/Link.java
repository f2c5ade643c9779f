package org.masa.solver.internal.analysis;

import org.masa.solver.Origin;

/**
 * One thing that keeps a node of a {@link Precedences} graph from starting earlier.
 *
 * @param from the node that it follows
 * @param gap how much later that node could be before it pushes this one, in milliseconds
 * @param lag the time that the statement puts between the two
 */
record Link(int from, long gap, Cause cause, long lag, Origin origin) {}
