/** Which declaration each name refers to. */
@NullMarked
package org.masa.dsl.internal.scoping;

import org.jspecify.annotations.NullMarked;
