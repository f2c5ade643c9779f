/** Rows of cells, and reading them from a workbook. */
@NullMarked
package org.masa.importer.internal.sheet;

import org.jspecify.annotations.NullMarked;
