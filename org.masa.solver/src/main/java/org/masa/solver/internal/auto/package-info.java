/** The method auto: a climb from above and proofs from below, over shared knowledge of each workplace. */
@NullMarked
package org.masa.solver.internal.auto;

import org.jspecify.annotations.NullMarked;
