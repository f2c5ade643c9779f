/** A forgiving reading of half-typed text. */
@NullMarked
package org.masa.dsl.ide.internal.outline;

import org.jspecify.annotations.NullMarked;
