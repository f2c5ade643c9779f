/** What the user says about a file. */
@NullMarked
package org.masa.importer.internal.option;

import org.jspecify.annotations.NullMarked;
