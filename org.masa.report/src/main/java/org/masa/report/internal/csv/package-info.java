/** The report for a spreadsheet. */
@NullMarked
package org.masa.report.internal.csv;

import org.jspecify.annotations.NullMarked;
