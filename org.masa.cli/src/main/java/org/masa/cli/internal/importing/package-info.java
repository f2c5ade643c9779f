/** Reads task tables and shop benchmarks as lines. */
@NullMarked
package org.masa.cli.internal.importing;

import org.jspecify.annotations.NullMarked;
