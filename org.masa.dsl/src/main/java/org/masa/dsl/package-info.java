/** Reads {@code .line} files: start at {@link org.masa.dsl.LineFile}. */
@NullMarked
package org.masa.dsl;

import org.jspecify.annotations.NullMarked;
