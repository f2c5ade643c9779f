/** How long a cold start of the command takes. */
@NullMarked
package org.masa.bench.internal.startup;

import org.jspecify.annotations.NullMarked;
