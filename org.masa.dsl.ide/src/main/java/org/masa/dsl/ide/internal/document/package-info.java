/** Open documents, their versions and their latest answers. */
@NullMarked
package org.masa.dsl.ide.internal.document;

import org.jspecify.annotations.NullMarked;
