/** From text to the model, with syntax errors in plain words. */
@NullMarked
package org.masa.dsl.internal.syntax;

import org.jspecify.annotations.NullMarked;
