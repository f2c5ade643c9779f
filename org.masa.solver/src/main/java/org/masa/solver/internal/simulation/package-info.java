/** Replays a plan with random times. */
@NullMarked
package org.masa.solver.internal.simulation;

import org.jspecify.annotations.NullMarked;
