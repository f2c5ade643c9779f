/** Reads task tables and shop benchmarks as lines. */
@NullMarked
package org.masa.importer.internal;

import org.jspecify.annotations.NullMarked;
