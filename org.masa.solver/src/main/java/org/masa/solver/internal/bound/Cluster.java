package org.masa.solver.internal.bound;

import java.util.BitSet;
import org.masa.solver.Workplace;

/**
 * Tasks that share a workplace in every plan. All that bounds one workplace therefore bounds the line.
 *
 * @param workplace holds these tasks and their rules. Where the plan has a choice, it is made up, with the loosest crew
 *     limits and clearance of those to choose from
 * @param choices the workplaces of the line that it may be; none where that is not known
 * @param isPlaced whether it is a workplace of the line. No two such clusters are the same one
 */
public record Cluster(Workplace workplace, BitSet choices, boolean isPlaced) {}
