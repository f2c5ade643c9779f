/** A beam search that fills the workplaces of a line one after another. */
@NullMarked
package org.masa.solver.internal.fill;

import org.jspecify.annotations.NullMarked;
