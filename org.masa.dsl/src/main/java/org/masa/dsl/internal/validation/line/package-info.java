/** Validators of what a file means. They are sound and quick, but not complete. */
@NullMarked
package org.masa.dsl.internal.validation.line;

import org.jspecify.annotations.NullMarked;
