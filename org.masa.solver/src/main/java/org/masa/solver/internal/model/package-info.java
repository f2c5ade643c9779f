/** A line compiled to arrays and whole time steps. Needs no natives. */
@NullMarked
package org.masa.solver.internal.model;

import org.jspecify.annotations.NullMarked;
