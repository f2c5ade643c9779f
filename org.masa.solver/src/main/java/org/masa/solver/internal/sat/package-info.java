/** The CP-SAT models, and the one place that runs them. */
@NullMarked
package org.masa.solver.internal.sat;

import org.jspecify.annotations.NullMarked;
