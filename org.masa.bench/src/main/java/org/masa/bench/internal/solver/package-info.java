/** Compares methods on generated lines and on files. */
@NullMarked
package org.masa.bench.internal.solver;

import org.jspecify.annotations.NullMarked;
