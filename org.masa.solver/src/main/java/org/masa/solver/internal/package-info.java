/** Not API: what the solver and the other modules share. */
@NullMarked
package org.masa.solver.internal;

import org.jspecify.annotations.NullMarked;
