/** The method {@code auto} for lines with free tasks. */
@NullMarked
package org.masa.solver.internal.balance;

import org.jspecify.annotations.NullMarked;
