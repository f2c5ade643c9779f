/** What follows from a workplace's times and lags alone. Needs no natives. */
@NullMarked
package org.masa.solver.internal.temporal;

import org.jspecify.annotations.NullMarked;
