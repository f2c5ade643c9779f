/** The kinds of diagnostic, and their collection. */
@NullMarked
package org.masa.dsl.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
