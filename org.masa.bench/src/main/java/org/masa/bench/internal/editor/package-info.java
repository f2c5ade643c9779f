/** The benchmark of the language server. */
@NullMarked
package org.masa.bench.internal.editor;

import org.jspecify.annotations.NullMarked;
