/** The plan checker. It knows the public records alone. */
@NullMarked
package org.masa.solver.internal.check;

import org.jspecify.annotations.NullMarked;
