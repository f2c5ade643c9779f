/** The words by which headers, units and cells are known, in several languages. */
@NullMarked
package org.masa.importer.internal.word;

import org.jspecify.annotations.NullMarked;
