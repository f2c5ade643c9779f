package org.masa.solver.internal.analysis;

import java.util.Optional;
import org.masa.solver.Origin;

/**
 * What keeps a task from starting any earlier in a plan.
 *
 * @param task the other task; none where a {@code require} counts from the start of the cycle
 * @param lag the least time that the statement puts between the two, in milliseconds
 * @param origin the statement, or {@link Origin#NONE} for {@link Cause#AGENT}
 */
public record Hold(Cause cause, Optional<String> task, long lag, Origin origin) {}
