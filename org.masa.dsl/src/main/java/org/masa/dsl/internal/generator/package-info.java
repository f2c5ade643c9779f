/** Writes Java that builds a line and solves it. */
@NullMarked
package org.masa.dsl.internal.generator;

import org.jspecify.annotations.NullMarked;
