/** The process that searches, and the server's end of it. Nothing here knows the protocol. */
@NullMarked
package org.masa.dsl.ide.internal.worker;

import org.jspecify.annotations.NullMarked;
