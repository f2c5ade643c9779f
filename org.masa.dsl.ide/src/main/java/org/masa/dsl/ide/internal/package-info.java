/** The language server: its life cycle, and the routing of messages. */
@NullMarked
package org.masa.dsl.ide.internal;

import org.jspecify.annotations.NullMarked;
