/** Encodings, line numbers and the spelling of names. */
@NullMarked
package org.masa.dsl.internal.text;

import org.jspecify.annotations.NullMarked;
