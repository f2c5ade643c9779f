package org.masa.solver.internal.analysis;

import org.masa.solver.Origin;

/**
 * One thing that keeps a node of a {@link Precedences} graph from being earlier.
 *
 * @param from the node that it follows
 * @param fromEnd whether it counts from that node's end, not its start
 * @param toEnd whether it holds back this node's end, not its start
 * @param gap how much later that node could be before it pushes this one, in milliseconds
 * @param lag the least time between the two points; may be negative
 */
record Link(int from, boolean fromEnd, boolean toEnd, long gap, Cause cause, long lag, Origin origin) {}
