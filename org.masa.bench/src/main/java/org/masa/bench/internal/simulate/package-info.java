/** Times simulations. */
@NullMarked
package org.masa.bench.internal.simulate;

import org.jspecify.annotations.NullMarked;
