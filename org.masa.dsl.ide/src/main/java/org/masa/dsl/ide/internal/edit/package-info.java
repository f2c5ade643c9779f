/** Edits that say where tasks go. Each takes a well-formed text, and leaves one. */
@NullMarked
package org.masa.dsl.ide.internal.edit;

import org.jspecify.annotations.NullMarked;
