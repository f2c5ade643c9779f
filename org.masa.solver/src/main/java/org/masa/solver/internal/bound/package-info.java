/** Lower bounds that need no search, and no natives. */
@NullMarked
package org.masa.solver.internal.bound;

import org.jspecify.annotations.NullMarked;
