/** Puts a line together, and chooses what its source leaves open. */
@NullMarked
package org.masa.importer.internal.line;

import org.jspecify.annotations.NullMarked;
