/** What an import gives back: a line with notes, or errors with a remedy. */
@NullMarked
package org.masa.importer.internal.outcome;

import org.jspecify.annotations.NullMarked;
