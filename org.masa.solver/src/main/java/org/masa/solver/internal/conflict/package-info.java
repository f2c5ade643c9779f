/** Finds a minimal set of statements that cannot hold together. */
@NullMarked
package org.masa.solver.internal.conflict;

import org.jspecify.annotations.NullMarked;
