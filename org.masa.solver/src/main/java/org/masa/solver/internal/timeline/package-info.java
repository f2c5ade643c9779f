/** Who is busy when, and where, while a search places tasks one by one. */
@NullMarked
package org.masa.solver.internal.timeline;

import org.jspecify.annotations.NullMarked;
