/** Finds the table in a sheet, and what its rows and columns hold. */
@NullMarked
package org.masa.importer.internal.table;

import org.jspecify.annotations.NullMarked;
