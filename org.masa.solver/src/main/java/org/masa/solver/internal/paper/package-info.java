/** The methods of Zhang and Shah's paper, and its recipe for random lines. */
@NullMarked
package org.masa.solver.internal.paper;

import org.jspecify.annotations.NullMarked;
