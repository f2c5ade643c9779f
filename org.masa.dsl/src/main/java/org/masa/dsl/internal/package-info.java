/** The grammar, and the way from text to a line. */
@NullMarked
package org.masa.dsl.internal;

import org.jspecify.annotations.NullMarked;
