/** What the benchmarks share. */
@NullMarked
package org.masa.bench.internal;

import org.jspecify.annotations.NullMarked;
