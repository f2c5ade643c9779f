/** The experiment of Zhang and Shah's paper. */
@NullMarked
package org.masa.bench.internal.paper;

import org.jspecify.annotations.NullMarked;
