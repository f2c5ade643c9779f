/** What the server says to the editor. */
@NullMarked
package org.masa.dsl.ide.internal.client;

import org.jspecify.annotations.NullMarked;
