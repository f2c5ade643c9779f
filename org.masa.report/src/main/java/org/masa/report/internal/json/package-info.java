/** Writes and reads the plan format. */
@NullMarked
package org.masa.report.internal.json;

import org.jspecify.annotations.NullMarked;
