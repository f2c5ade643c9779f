/** Balancing lines with one agent a workplace, by filling one station after another. */
@NullMarked
package org.masa.solver.internal.serial;

import org.jspecify.annotations.NullMarked;
