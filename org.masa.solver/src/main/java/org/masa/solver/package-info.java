/**
 * Places agents on the workplaces of an assembly line and schedules their tasks. Start at {@link org.masa.solver.Masa}.
 *
 * <p>Times are whole milliseconds and lengths are exact metres. Every value is immutable, and a constructor rejects a
 * malformed value with an {@link java.lang.IllegalArgumentException} that names it. Packages called {@code internal}
 * are not API.
 */
@NullMarked
package org.masa.solver;

import org.jspecify.annotations.NullMarked;
