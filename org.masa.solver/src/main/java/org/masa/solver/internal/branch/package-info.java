/** Decides small workplaces by branching on orders, at a cost that does not depend on the resolution of time. */
@NullMarked
package org.masa.solver.internal.branch;

import org.jspecify.annotations.NullMarked;
