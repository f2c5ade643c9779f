/** Decides one workplace with one crew by a search that learns a clause from each dead end. */
@NullMarked
package org.masa.solver.internal.learn;

import org.jspecify.annotations.NullMarked;
