/** Finds short schedules for one workplace and one crew. Proves nothing. */
@NullMarked
package org.masa.solver.internal.anneal;

import org.jspecify.annotations.NullMarked;
