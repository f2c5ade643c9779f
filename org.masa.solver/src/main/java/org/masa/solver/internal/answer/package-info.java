/** Runs a search and turns what it found into a checked answer. */
@NullMarked
package org.masa.solver.internal.answer;

import org.jspecify.annotations.NullMarked;
