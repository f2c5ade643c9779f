/** From the model to the solver's records. */
@NullMarked
package org.masa.dsl.internal.lowering;

import org.jspecify.annotations.NullMarked;
