/** Reads the files of line-balancing, project and shop benchmarks. */
@NullMarked
package org.masa.importer.internal.benchmark;

import org.jspecify.annotations.NullMarked;
