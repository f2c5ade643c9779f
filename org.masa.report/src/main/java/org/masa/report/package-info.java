/** Writes a search's answer as text, JSON, CSV or HTML ({@link org.masa.report.Report}), and reads a plan back. */
@NullMarked
package org.masa.report;

import org.jspecify.annotations.NullMarked;
