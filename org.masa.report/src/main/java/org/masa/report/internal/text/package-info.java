/** The report for a terminal. */
@NullMarked
package org.masa.report.internal.text;

import org.jspecify.annotations.NullMarked;
