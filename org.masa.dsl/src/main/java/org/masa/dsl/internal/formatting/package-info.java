/** Lays .line text out in the standard way, in time linear in its length. */
@NullMarked
package org.masa.dsl.internal.formatting;

import org.jspecify.annotations.NullMarked;
