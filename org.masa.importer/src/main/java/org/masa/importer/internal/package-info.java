/** Tells what kind of file it is given, and reads it as a line. */
@NullMarked
package org.masa.importer.internal;

import org.jspecify.annotations.NullMarked;
