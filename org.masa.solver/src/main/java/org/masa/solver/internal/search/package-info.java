/** What every search shares: its budget, its best solution and its threads. */
@NullMarked
package org.masa.solver.internal.search;

import org.jspecify.annotations.NullMarked;
