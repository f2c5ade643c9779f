/** The methods for lines with free tasks. */
@NullMarked
package org.masa.solver.internal.balance;

import org.jspecify.annotations.NullMarked;
